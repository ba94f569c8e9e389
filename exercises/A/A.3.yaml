format: 1
title:
  en: The boundary column
  th: เสาชิดเขต
calculator: combined-footing
given:
  PD1: [40, 45, 50, 55]
  PL1: {formula: 0.6*PD1}
  PD2: [75, 80, 85, 90]
  PL2: {formula: 0.6*PD2}
  S: [4, 4.5, 5]
  h: [90, 95, 100]
require:
  - ok
statement:
  en: Column 1, {c} square and flush with the property line, carries {PD1=} and {PL1=}. Column 2, of the same size
    and {S} away, carries {PD2=} and {PL2=}. Their combined footing has {h=}, $d = h - 9.5$ cm and {fc=}.
  th: เสาต้นที่ 1 จัตุรัสด้านละ {c} ชิดแนวเขตที่ดิน รับ {PD1=} และ {PL1=} เสาต้นที่ 2 ขนาดเท่ากันอยู่ห่าง {S} รับ
    {PD2=} และ {PL2=} ฐานรากร่วมมี {h=}, $d = h - 9.5$ ซม. และ {fc=}
parts:
  - id: a
    kind: number
    result: phiVc2
    ask:
      en: Find the design punching strength at column 1.
      th: จงหากำลังเฉือนทะลุที่ใช้ออกแบบของเสาต้นที่ 1
    hints:
      - en: How many sides has its perimeter?
        th: เส้นรอบรูปมีกี่ด้าน
    mistakes:
      - formula: 0.85*1.06*sqrt(fc)*4*(c+h-9.5)*(h-9.5)/1000
        section: sec-a-2-across
        say:
          en: At the boundary the perimeter has three sides.
          th: ที่แนวเขต เส้นรอบรูปมีสามด้าน
  - id: b
    kind: number
    result: b_band
    ask:
      en: Over what width does its transverse steel go?
      th: เหล็กทางขวางของเสาต้นนี้ต้องวางในแถบกว้างเท่าใด
    hints:
      - en: The band cannot run past the end.
        th: แถบเลยปลายฐานออกไปไม่ได้
    mistakes:
      - formula: c+h-9.5
        section: sec-a-2-across
        say:
          en: The band is cut off at the end of the footing.
          th: แถบสิ้นสุดที่ปลายฐาน
      - formula: length*100
        section: sec-a-2-across
        say:
          en: The transverse steel is not spread over the whole length.
          th: เหล็กทางขวางไม่ได้กระจายตลอดความยาว
