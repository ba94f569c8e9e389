format: 1
title:
  en: The bars of a column strip
  th: เหล็กเสริมในแถบเสา
example: '7.1'
given:
  l1: {from: 4, to: 5, step: 0.25}
  l2: {from: 5.5, to: 6.5, step: 0.25}
  c1: [40, 45, 50]
  c2: {formula: c1}
  h: {from: 18, to: 22, step: 1}
  wSD: {from: 100, to: 200, step: 25}
  wL: {from: 200, to: 400, step: 50}
  fc: [240, 280, 320]
require:
  - ok
statement:
  en: A flat plate has {l1=}, {l2=} and {h=}, on columns {c1} by {c2}, with no edge beams. Besides its own weight
    (2400 kg/m³) it carries partitions of {wSD} and a live load of {wL}. Take $d = h - 3$ cm, {fc=} and {fy=}. Consider
    the strip along $l_1$, at the edge, where the column is flush with the slab.
  th: แผ่นพื้นไร้คานท้องเรียบมี {l1=}, {l2=} และ {h=} วางบนเสาขนาด {c1} × {c2} ไม่มีคานขอบ นอกจากน้ำหนักตัวเอง (2400
    กก./ม.³) ยังรับน้ำหนักผนังกั้นห้อง {wSD} และน้ำหนักบรรทุกจร {wL} ให้ $d = h - 3$ ซม., {fc=} และ {fy=} พิจารณาแถบตามแนว
    $l_1$ ที่ขอบพื้น ซึ่งผิวเสาเสมอขอบพื้น
parts:
  - id: a
    kind: number
    result: As_min
    ask:
      en: Find the least steel of the column strip.
      th: จงหาปริมาณเหล็กน้อยที่สุดของแถบเสา
    hints:
      - en: How wide is the column strip?
        th: แถบเสากว้างเท่าใด
    mistakes:
      - formula: As_min * l2 / l1
        section: sec-7-3
        say:
          en: Its width comes from the shorter span.
          th: ความกว้างแถบเสาหาจากช่วงที่สั้นกว่า
      - formula: As_min * (h - 3) / h
        section: sec-7-4
        say:
          en: The ratio is on $b h$.
          th: อัตราส่วนนี้คิดบน $b h$
  - id: b
    kind: number
    result: Mu_band
    ask:
      en: Find the moment for the bars in the band over the edge column, from $0.26M_o$.
      th: จงหาโมเมนต์สำหรับเหล็กในแถบส่งถ่ายเหนือเสาขอบ จาก $0.26M_o$
    hints:
      - en: Find $b_1$ and $b_2$ first.
        th: หา $b_1$ และ $b_2$ ก่อน
    mistakes:
      - formula: (1 - gamma_f) * 0.26 * Mo
        section: sec-7-7
        say:
          en: The bars take $\gamma_f$, not $\gamma_v$.
          th: เหล็กรับส่วน $\gamma_f$ ไม่ใช่ $\gamma_v$
      - formula: 0.6 * 0.26 * Mo
        section: sec-7-7
        say:
          en: Use $b_1/b_2$ of the three-sided section, not $c_1/c_2$.
          th: ต้องใช้ $b_1/b_2$ ของหน้าตัดสามด้าน ไม่ใช่ $c_1/c_2$
  - id: c
    kind: number
    result: vu_edge
    ask:
      en: Find the largest shear stress at the edge column, taking $V_u$ from half a panel.
      th: จงหาหน่วยแรงเฉือนสูงสุดที่เสาขอบ โดยคิด $V_u$ จากครึ่งแผง
    hints:
      - en: The code fixes the moment for this check.
        th: มาตรฐานกำหนดโมเมนต์สำหรับการตรวจสอบนี้ไว้
    mistakes:
      - formula: vu_edge - (1 - gamma_f) * 4 * Mo / J_over_c
        section: sec-7-8-along
        say:
          en: Use $0.3M_o$ for the shear stress.
          th: ต้องใช้ $0.3M_o$ ในการหาหน่วยแรงเฉือน
