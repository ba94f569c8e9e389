format: 1
title:
  en: A one-way slab
  th: แผ่นพื้นทางเดียว
calculator: one-way-slab
given:
  ln: {from: 3.2, to: 4.4, step: 0.1}
  h: {from: 14, to: 19, step: 1}
  wSD: [100, 150, 200]
  wL: [300, 400, 500, 600]
  n_spans: 4
  end: spandrel
  cover: 2
  bar: DB12
  fc: [210, 240, 280]
  fy: 4000
require: [ok, h_min <= h < h_min + 2, As_first_neg > 1.2*As_st]
statement:
  en: >-
    A one-way slab {h} thick runs over four clear spans of {ln} and is cast with its beams. Besides its own
    weight (2400 kg/m³) it carries finishes of {wSD} and a live load of {wL}. The main bars are {bar} with
    {cover} of clear cover. Take {fc=} and {fy=}.
  th: >-
    แผ่นพื้นทางเดียวหนา {h} ต่อเนื่องสี่ช่วง ช่วงว่างช่วงละ {ln} หล่อเป็นเนื้อเดียวกับคาน รับน้ำหนักตัวเอง (2400 กก./ม.³)
    วัสดุปูพื้น {wSD} และน้ำหนักบรรทุกจร {wL} ใช้เหล็กหลัก {bar} ระยะหุ้ม {cover} กำหนดให้ {fc=} และ {fy=}
parts:
  - id: a
    kind: number
    result: wu
    ask:
      en: Find the factored load on a strip 1 m wide.
      th: จงหาน้ำหนักบรรทุกประลัยบนแถบพื้นกว้าง 1 ม.
    hints:
      - en: Self-weight and finishes are both dead load.
        th: น้ำหนักตัวเองและวัสดุปูพื้นเป็นน้ำหนักบรรทุกคงที่ทั้งคู่
    mistakes:
      - formula: 1.4*wSD + 1.7*wL
        section: sec-5-7
        say:
          en: The slab's own weight is missing.
          th: ยังไม่ได้รวมน้ำหนักของแผ่นพื้นเอง
  - id: b
    kind: number
    result: As_st
    ask:
      en: Find the least steel in each metre.
      th: จงหาปริมาณเหล็กน้อยที่สุดต่อความกว้างหนึ่งเมตร
    hints:
      - en: For a slab, the minimum is the shrinkage and temperature steel.
        th: เหล็กน้อยที่สุดของแผ่นพื้นเท่ากับเหล็กเสริมต้านการหดตัวและอุณหภูมิ
    mistakes:
      - formula: 14/fy*100*(h - cover - 0.6)
        section: sec-5-7
        say:
          en: $14/f_y$ is the minimum for beams, not slabs.
          th: $14/f_y$ เป็นเกณฑ์ของคาน ไม่ใช่ของแผ่นพื้น
      - formula: As_st*(h - cover - 0.6)/h
        section: sec-5-7
        say:
          en: The ratio applies to the whole thickness $h$, not to $d$.
          th: อัตราส่วนนี้คิดจากความหนาทั้งหมด $h$ ไม่ใช่ $d$
  - id: c
    kind: number
    result: As_first_neg
    ask:
      en: Find the top steel in each metre over the first interior support.
      th: จงหาปริมาณเหล็กบนต่อความกว้างหนึ่งเมตรที่จุดรองรับภายในตัวแรก
    hints:
      - en: Design a beam with $b$ = 100 cm for $w_u l_n^2/10$.
        th: ออกแบบเป็นคานที่มี $b$ = 100 ซม. รับโมเมนต์ $w_u l_n^2/10$
      - en: A slab has no stirrups, so $d$ is $h$ less the cover and half a bar.
        th: แผ่นพื้นไม่มีเหล็กลูกตั้ง $d$ จึงเท่ากับ $h$ ลบระยะหุ้มและครึ่งหนึ่งของขนาดเหล็ก
    mistakes:
      - formula: As_end_pos
        section: sec-5-6
        say:
          en: This is the bottom steel of the end span. The support takes 1/10.
          th: ค่านี้คือเหล็กล่างของช่วงริม ที่จุดรองรับนี้ต้องใช้ 1/10
      - using: {n_spans: 2}
        section: sec-5-6
        say:
          en: 1/9 is for a slab of only two spans.
          th: ค่า 1/9 ใช้กับแผ่นพื้นที่มีเพียงสองช่วง
