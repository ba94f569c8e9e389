format: 1
title:
  en: One layer
  th: เหล็กชั้นเดียว
calculator: crack-control
given:
  b: {from: 30, to: 50, step: 5}
  cover: [3, 4, 5]
  stirrup: RB9
  n1: [2, 3, 4]
  bar1: [DB20, DB25, DB28]
  n2: 0
  fy: 4000
  exposure: exterior
require: [abs(z/26000 - 1) > 0.03, z > 20000]
statement:
  en: A beam {b} wide has {n1}-{bar1} in one layer, inside {stirrup} stirrups with {cover} of clear cover. Take
    {fy=}.
  th: คานกว้าง {b} เสริม {n1}-{bar1} ชั้นเดียว เหล็กลูกตั้ง {stirrup} ระยะหุ้ม {cover} กำหนดให้ {fy=}
parts:
  - id: a
    kind: number
    result: dc
    ask:
      en: Find $d_c$.
      th: จงหา $d_c$
    hints:
      - en: It runs to the centre of a main bar.
        th: วัดถึงศูนย์กลางของเหล็กหลัก
    mistakes:
      - formula: cover
        section: sec-3-1-z
        say:
          en: This is the clear cover. Add the stirrup and half a bar.
          th: ค่านี้คือระยะหุ้ม ต้องบวกเหล็กลูกตั้งและครึ่งหนึ่งของขนาดเหล็ก
      - formula: dc - 0.9
        section: sec-3-1-z
        say:
          en: The stirrup is missing.
          th: ยังไม่ได้รวมเหล็กลูกตั้ง
  - id: b
    kind: number
    result: z
    ask:
      en: Find $z$, with $f_s = 0.6f_y$.
      th: จงหาค่า $z$ โดยใช้ $f_s = 0.6f_y$
    hints:
      - en: Find $A$ for one bar, then take the cube root of $d_c A$.
        th: หา $A$ ต่อเหล็กหนึ่งเส้น แล้วถอดรากที่สามของ $d_c A$
    mistakes:
      - formula: fs*sqrt(dc*A)
        section: sec-3-1-z
        say:
          en: The root is a cube root.
          th: ต้องใช้รากที่สาม
      - formula: z/0.6
        section: sec-3-1-z
        say:
          en: Use the service stress, not $f_y$.
          th: ต้องใช้หน่วยแรงใช้งาน ไม่ใช่ $f_y$
      - formula: z/2^(1/3)
        section: sec-3-1-z
        say:
          en: The 2 is missing from $A$.
          th: ขาดเลข 2 ใน $A$
      - formula: z*n^(1/3)
        section: sec-3-1-z
        say:
          en: Divide the concrete area by the number of bars.
          th: ต้องหารพื้นที่คอนกรีตด้วยจำนวนเส้น
  - id: c
    kind: choice
    ask:
      en: Does it pass for exterior exposure?
      th: ผ่านเกณฑ์ขององค์อาคารภายนอกหรือไม่
    options:
      - id: passes
        when: crack_ok
        text:
          en: It passes.
          th: ผ่าน
        explain:
          en: Outdoors a beam passes up to 26,000 kg/cm.
          th: คานภายนอกอาคารผ่านเมื่อไม่เกิน 26,000 กก./ซม.
      - id: fails
        when: not crack_ok
        text:
          en: It fails.
          th: ไม่ผ่าน
        explain:
          en: It fails above 26,000 kg/cm. The limit of 31,000 is for interior members.
          th: ไม่ผ่านเมื่อเกิน 26,000 กก./ซม. ส่วนค่า 31,000 ใช้กับองค์อาคารภายใน
  - id: d
    kind: formula
    result: z
    ask:
      en: Write the formula for $z$.
      th: จงเขียนสูตรของ $z$
    hints:
      - en: A cube root can be typed as ^(1/3).
        th: รากที่สามพิมพ์ได้เป็น ^(1/3)
    mistakes:
      - formula: fs*sqrt(dc*A)
        section: sec-3-1-z
        say:
          en: The root is a cube root.
          th: ต้องเป็นรากที่สาม
