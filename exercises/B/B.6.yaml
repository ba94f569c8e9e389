format: 1
title:
  en: A pile out of position
  th: เสาเข็มเยื้องศูนย์
calculator: pile-reactions
given:
  layout: '4'
  s: [110, 120, 130]
  P: {from: 90, to: 130, step: 10}
  moved: 1
  dx: [15, 20, 25]
  dy: {formula: dx}
  Ra: 50
statement:
  en: Four piles were to stand on a square of side {s} round a column, and carry {P=} at the column, cap included.
    One was driven {dx} too far in along $x$, and {dy} too far in along $y$.
  th: เสาเข็มสี่ต้นควรอยู่ที่มุมของจัตุรัสด้านละ {s} รอบเสา และรับ {P=} ที่ตำแหน่งเสาซึ่งรวมฐานรากแล้ว แต่ต้นหนึ่งตอกเยื้องเข้าด้านใน
    {dx} ตามแกน $x$ และ {dy} ตามแกน $y$
parts:
  - id: a
    kind: number
    result: R_max
    ask:
      en: Find the largest reaction.
      th: จงหาแรงปฏิกิริยามากที่สุด
    hints:
      - en: The diagonal through that pile is still an axis of symmetry. Find the new centroid on it.
        th: เส้นทแยงที่ผ่านเสาเข็มต้นนั้นยังเป็นแกนสมมาตร ให้หาจุดศูนย์ถ่วงใหม่บนเส้นนี้
    mistakes:
      - formula: P/4
        section: sec-b-3-moment
        say:
          en: The centroid has moved, so the load is now eccentric.
          th: จุดศูนย์ถ่วงเลื่อนไปแล้ว น้ำหนักจึงเยื้องศูนย์
