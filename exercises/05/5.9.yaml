format: 1
title:
  en: Design of a T-beam
  th: การออกแบบคานรูปตัวที
calculator: flanged-beam
given:
  shape: T
  task: design
  span: {from: 3.2, to: 4.8, step: 0.4}
  spacing: [2, 2.5, 3]
  bw: [30, 35]
  hf: [7, 8, 10]
  d: {from: 48, to: 63, step: 5}
  Mu: {from: 45, to: 110, step: 1}
  fc: [210, 240]
  fy: 4000
require: [ok, 0.7 < a/hf < 0.9 or a/hf > 1.5]
statement:
  en: >-
    Interior beams span {span} at {spacing} centres, and are cast with a slab {hf} thick. Each has {bw=} and
    {d=}, and carries a positive moment {Mu=}. Take {fc=} and {fy=}.
  th: >-
    คานภายในมีช่วงยาว {span} วางห่างกัน {spacing} หล่อเป็นเนื้อเดียวกับแผ่นพื้นหนา {hf} คานแต่ละตัวมี {bw=}
    และ {d=} รับโมเมนต์บวก {Mu=} กำหนดให้ {fc=} และ {fy=}
parts:
  - id: a
    kind: number
    result: b
    ask:
      en: Find the effective flange width.
      th: จงหาความกว้างประสิทธิผลของปีกคาน
    hints:
      - en: Three limits apply, and the smallest governs.
        th: มีเกณฑ์สามข้อ ให้ใช้ค่าที่น้อยที่สุด
    mistakes:
      - formula: bw + 16*hf
        section: sec-5-5
        say:
          en: A quarter of the span is smaller than this.
          th: หนึ่งในสี่ของช่วงคานให้ค่าน้อยกว่านี้
  - id: b
    kind: choice
    ask:
      en: How does the section act?
      th: หน้าตัดนี้มีพฤติกรรมแบบใด
    hints:
      - en: Design it as a rectangle of width $b$, and compare $a$ with $h_f$.
        th: ลองออกแบบเป็นหน้าตัดสี่เหลี่ยมผืนผ้ากว้าง $b$ แล้วเทียบ $a$ กับ $h_f$
    options:
      - id: rectangle
        when: not T_action
        text: {en: As a rectangle as wide as the flange., th: สี่เหลี่ยมผืนผ้ากว้างเท่าปีก}
        explain:
          en: That is the case when the block stays within the flange, $a \le h_f$.
          th: กรณีนี้เกิดเมื่อบล็อกหน่วยแรงอยู่ภายในปีก คือ $a \le h_f$
      - id: tee
        when: T_action
        text: {en: As a true T., th: รูปตัวทีแท้}
        explain:
          en: That is the case when the block enters the web, $a > h_f$.
          th: กรณีนี้เกิดเมื่อบล็อกหน่วยแรงลึกถึงเอวคาน คือ $a > h_f$
  - id: c
    kind: number
    result: As_req
    ask:
      en: Find the tension steel required.
      th: จงหาปริมาณเหล็กรับแรงดึงที่ต้องการ
    hints:
      - en: For a true T, take out the overhangs and design the web for what is left.
        th: ถ้าเป็นรูปตัวทีแท้ ให้แยกปีกส่วนยื่นออก แล้วออกแบบเอวคานให้รับโมเมนต์ที่เหลือ
    mistakes:
      - formula: Asw
        section: sec-5-5
        say:
          en: This is the web's steel alone. Add $A_{sf}$.
          th: ค่านี้เป็นเหล็กส่วนของเอวคานเท่านั้น ต้องบวก $A_{sf}$ ด้วย
      - using: {Mu: 0.9*Mu}
        section: sec-5-5
        say:
          en: The factor $\phi$ is missing.
          th: ขาดตัวคูณ $\phi$
  - id: d
    kind: number
    result: As_min
    ask:
      en: Find the least tension steel that the code allows.
      th: จงหาปริมาณเหล็กรับแรงดึงน้อยที่สุดตามมาตรฐาน
    hints:
      - en: Which part of the section cracks?
        th: ส่วนใดของหน้าตัดที่แตกร้าว
    mistakes:
      - formula: As_min*b/bw
        section: sec-5-5
        say:
          en: The minimum is measured on the web, not on the flange.
          th: เหล็กน้อยที่สุดคิดจากความกว้างเอวคาน ไม่ใช่ความกว้างปีก
