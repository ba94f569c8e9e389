format: 1
title:
  en: Ties
  th: ปลอกเดี่ยว
calculator: column-details
given:
  b: {from: 30, to: 50, step: 5}
  h: {from: 50, to: 65, step: 5}
  n_bars: 8
  bar: [DB20, DB25, DB28]
  tie: RB9
statement:
  en: A column, {b} by {h}, has {n_bars} {bar} and ties of {tie}.
  th: เสาขนาด {b} × {h} เสริม {bar} {n_bars} เส้น ใช้ปลอก {tie}
parts:
  - id: a
    kind: number
    result: s_max
    ask:
      en: Find the widest spacing of the ties, unrounded.
      th: จงหาระยะเรียงมากที่สุดของเหล็กปลอก โดยไม่ปัดเศษ
    hints:
      - en: There are three limits.
        th: มีสามเงื่อนไข
    mistakes:
      - formula: max(43.2,b)
        section: sec-8-4-ties
        say:
          en: Take the smallest of the three.
          th: ต้องใช้ค่าที่น้อยที่สุดในสามค่า
      - formula: 16*0.9
        section: sec-8-4-ties
        say:
          en: 16 goes with the bar, and 48 with the tie.
          th: 16 คูณขนาดเหล็กยืน ส่วน 48 คูณขนาดเหล็กปลอก
