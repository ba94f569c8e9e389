format: 1
title:
  en: Steel for an axial load
  th: เหล็กสำหรับแรงตามแนวแกน
calculator: axial-column
given:
  PD: {from: 90, to: 160, step: 10}
  PL: {from: 40, to: 90, step: 10}
  b: [35, 40]
  h: [40, 45]
  fc: [240, 280]
  fy: 4000
require:
  - 0.012 < rho < 0.04
statement:
  en: A short tied column, {b} by {h}, carries {PD=} and {PL=}. Take {fc=} and {fy=}.
  th: เสาสั้นปลอกเดี่ยวขนาด {b} × {h} รับ {PD=} และ {PL=} กำหนดให้ {fc=} และ {fy=}
parts:
  - id: a
    kind: number
    result: Ast_req
    ask:
      en: Find the steel required.
      th: จงหาเหล็กที่ต้องการ
    hints:
      - en: Set $P_u$ equal to the cap.
        th: ให้ $P_u$ เท่ากับเพดาน
    mistakes:
      - formula: (Pu*1000/0.7-0.85*fc*b*h)/(fy-0.85*fc)
        section: sec-8-0
        say:
          en: The cap of 0.80 is missing.
          th: ยังขาดเพดาน 0.80
      - formula: (Pu*1000/0.6375-0.85*fc*b*h)/(fy-0.85*fc)
        section: sec-8-1
        say:
          en: 0.85 and 0.75 are for a spiral.
          th: 0.85 และ 0.75 เป็นค่าของเสาปลอกเกลียว
      - formula: Ast_req*(fy-0.85*fc)/fy
        section: sec-8-0
        say:
          en: Deduct the bars from the concrete.
          th: ต้องหักเนื้อที่เหล็กออกจากคอนกรีต
