format: 1
title:
  en: Size a base plate
  th: กำหนดขนาดแผ่นรองฐาน
calculator: base-plate
given:
  P: {from: 150, to: 210, step: 10}
  fc: [210, 240]
  N2: [70, 80]
  B2: [55, 60]
  chosen: true
statement:
  en: A column with {d=} and {bf=} carries {P=} to a pedestal with {N2=}, {B2=} and {fc=}.
  th: เสาที่มี {d=} และ {bf=} ถ่าย {P=} ลงตอม่อที่มี {N2=}, {B2=} และ {fc=}
parts:
  - id: a
    kind: design
    choose:
      N: {from: 32, to: 54, step: 2}
      B: {from: 30, to: 44, step: 2}
    cost: N*B
    ask:
      en: Propose a plate that the concrete can bear. Keep it as small as you can.
      th: จงเสนอขนาดแผ่นรองฐานซึ่งหน่วยแรงแบกทานผ่านเกณฑ์ โดยให้เล็กที่สุดเท่าที่ทำได้
    hints:
      - en: A plate of the same shape as the pedestal can count all of it.
        th: แผ่นที่มีรูปร่างคล้ายตอม่อจะนับพื้นที่ตอม่อได้ทั้งหมด
