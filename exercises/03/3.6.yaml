format: 1
title:
  en: Top bars of a T-beam
  th: เหล็กบนของคานรูปตัวที
example: '3.3'
given:
  span: {from: 11, to: 16, step: 1}
  bw: [35, 40]
  h: {from: 110, to: 130, step: 5}
  hf: [12, 15]
  MD_neg: {from: 25, to: 45, step: 5}
  ML_neg: {from: 60, to: 100, step: 5}
  cover_top: 5
  bar_neg: DB28
  s_neg: [10, 12, 14]
  fc: 280
  fy: 4000
statement:
  en: Continuous T-beams at 3 m centres span {span}, with {bw=}, {h=} and {hf=}. The support moments are {MD_neg=}
    and {ML_neg=}. The top bars are {bar_neg} at {s_neg}, with {cover_top} of clear cover. Take {fc=} and {fy=}.
    Midspan is loaded and reinforced as in example 3.3.
  th: คานต่อเนื่องรูปตัวทีวางห่างกัน 3 ม. ช่วงยาว {span} มี {bw=}, {h=} และ {hf=} โมเมนต์ที่จุดรองรับคือ {MD_neg=}
    และ {ML_neg=} เหล็กบนใช้ {bar_neg} ทุกระยะ {s_neg} ระยะหุ้ม {cover_top} กำหนดให้ {fc=} และ {fy=}
    โมเมนต์และเหล็กเสริมที่กลางช่วงเหมือนตัวอย่างที่ 3.3
parts:
  - id: a
    kind: number
    result: As_neg_req
    ask:
      en: Find the top steel required for strength.
      th: จงหาเหล็กบนที่ต้องการด้านกำลัง
    hints:
      - en: Which face is in compression here?
        th: ผิวใดรับแรงอัดที่ตำแหน่งนี้
    mistakes:
      - formula: 0.85*fc*b_eff/fy*(h - 6.4 - sqrt((h - 6.4)^2 - 2e5*Mu_neg/(0.765*fc*b_eff)))
        section: sec-3-1-flange
        say:
          en: The flange is in tension. The compression width is $b_w$.
          th: ปีกรับแรงดึง ความกว้างที่รับแรงอัดคือ $b_w$
  - id: b
    kind: number
    result: b_spread
    ask:
      en: Over what width should the bars be spread?
      th: ควรกระจายเหล็กในความกว้างเท่าใด
    hints:
      - en: Take the smaller of two widths.
        th: ใช้ค่าที่น้อยกว่าของความกว้างสองค่า
    mistakes:
      - formula: b_eff
        section: sec-3-1-flange
        say:
          en: A tenth of the span is less than the effective width.
          th: หนึ่งในสิบของช่วงคานน้อยกว่าความกว้างประสิทธิผล
  - id: c
    kind: number
    result: z_neg
    ask:
      en: Find $z$, with $f_s = 0.6f_y$.
      th: จงหาค่า $z$ โดยใช้ $f_s = 0.6f_y$
    hints:
      - en: In one layer, $A = 2\,d_c\,s$.
        th: เมื่อมีชั้นเดียว $A = 2\,d_c\,s$
