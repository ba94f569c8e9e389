format: 1
title:
  en: A group with a moment
  th: กลุ่มเสาเข็มรับโมเมนต์
calculator: pile-reactions
given:
  layout: '6'
  s: [90, 100, 120]
  P: {from: 120, to: 180, step: 10}
  My: {from: 10, to: 30, step: 4}
  Ra: 32
statement:
  en: Six piles stand in two rows of three, {s} apart both ways. They carry {P=}, cap included, and {My=} along
    the rows.
  th: เสาเข็มหกต้นเรียงสองแถว แถวละสามต้น ห่างกัน {s} ทั้งสองทิศทาง รับ {P=} ซึ่งรวมฐานรากแล้ว และ {My=} ตามแนวแถว
parts:
  - id: a
    kind: number
    result: R_max
    ask:
      en: Find the largest reaction.
      th: จงหาแรงปฏิกิริยามากที่สุด
    hints:
      - en: Measure from the centroid.
        th: วัดระยะจากจุดศูนย์ถ่วง
    mistakes:
      - formula: P/6+My/(2*s/100)
        section: sec-b-3-moment
        say:
          en: Sum $x^2$ over every pile, in both rows and on both sides.
          th: ต้องรวม $x^2$ ของทุกต้น ทั้งสองแถวและทั้งสองข้าง
      - formula: P/6+My*2/(10*s/100)
        section: sec-b-3-moment
        say:
          en: Measure $x$ from the centroid of the group.
          th: ต้องวัด $x$ จากจุดศูนย์ถ่วงของกลุ่ม
  - id: b
    kind: choice
    ask:
      en: Are piles with {Ra=} enough?
      th: เสาเข็มที่มี {Ra=} เพียงพอหรือไม่
    options:
      - id: 'yes'
        when: R_max <= Ra
        text:
          en: 'Yes'
          th: เพียงพอ
        explain:
          en: The heaviest pile must be within $R_a$.
          th: ต้นที่รับมากที่สุดต้องไม่เกิน $R_a$
      - id: 'no'
        when: R_max > Ra
        text:
          en: 'No'
          th: ไม่เพียงพอ
        explain:
          en: One overloaded pile is enough to fail the group.
          th: เกินเพียงต้นเดียวก็ถือว่าไม่ผ่าน
