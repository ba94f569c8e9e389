format: 1
title:
  en: Stress from the moment
  th: หน่วยแรงจากโมเมนต์
calculator: crack-control
given:
  b: [35, 40, 45]
  h: {from: 55, to: 70, step: 5}
  cover: 4
  stirrup: RB9
  n1: [3, 4]
  bar1: DB28
  n2: 0
  stress: moment
  M: {from: 18, to: 36, step: 1}
  fc: 280
  fy: 4000
  exposure: exterior
require: [1900 < fs < 2900, abs(fs - 2400) > 100, abs(z/26000 - 1) > 0.02]
statement:
  en: A beam with {b=} and {h=} has {n1}-{bar1}, {stirrup} stirrups and {cover} of clear cover. Its service moment
    is {M=}, and the modular ratio is 8.07.
  th: คานมี {b=} และ {h=} เสริม {n1}-{bar1} เหล็กลูกตั้ง {stirrup} ระยะหุ้ม {cover} รับโมเมนต์ใช้งาน {M=} อัตราส่วนโมดูลัสเท่ากับ
    8.07
parts:
  - id: a
    kind: number
    result: fs
    ask:
      en: Find the steel stress in the cracked section.
      th: จงหาหน่วยแรงในเหล็กของหน้าตัดร้าว
    hints:
      - en: Find $kd$ of the transformed section. The lever arm is $d - kd/3$.
        th: หา $kd$ ของหน้าตัดแปลง แขนโมเมนต์คือ $d - kd/3$
    mistakes:
      - formula: 0.6*fy
        section: sec-3-1-z
        say:
          en: This is the short cut. Compute the stress from the moment.
          th: ค่านี้เป็นค่าลัด ให้คำนวณหน่วยแรงจากโมเมนต์
  - id: b
    kind: number
    result: z
    ask:
      en: Find $z$ with that stress.
      th: จงหาค่า $z$ ด้วยหน่วยแรงนั้น
    hints:
      - en: Find $A$ for one bar, then take the cube root of $d_c A$.
        th: หา $A$ ต่อเหล็กหนึ่งเส้น แล้วถอดรากที่สามของ $d_c A$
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
