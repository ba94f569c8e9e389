format: 1
title:
  en: Widest spacing in a slab
  th: ระยะเรียงมากที่สุดในแผ่นพื้น
calculator: crack-spacing
given:
  member: slab
  cover: [2.5, 3, 4, 5]
  h: {from: 10, to: 20, step: 1}
  bar: [DB12, DB16, DB20]
  exposure: exterior
  fy: [4000, 5000]
require: [ok]
statement:
  en: An outdoor one-way slab {h} thick has {bar} bars with {cover} of clear cover and {fy=}. Take $f_s = 0.6f_y$.
  th: แผ่นพื้นทางเดียวภายนอกอาคารหนา {h} ใช้เหล็ก {bar} ระยะหุ้ม {cover} และ {fy=} ให้ใช้ $f_s = 0.6f_y$
parts:
  - id: a
    kind: number
    result: s_z
    ask:
      en: At what spacing does $z$ reach its limit?
      th: ระยะเรียงเท่าใดทำให้ $z$ ถึงขีดจำกัด
    hints:
      - en: A slab's limit is lower than a beam's.
        th: ขีดจำกัดของแผ่นพื้นต่ำกว่าของคาน
    mistakes:
      - formula: s_z*(1.35/1.2)^3
        section: sec-3-1-z
        say:
          en: You used the beam's limit. Multiply it by 1.2/1.35 for a slab.
          th: ใช้ขีดจำกัดของคาน แผ่นพื้นต้องคูณด้วย 1.2/1.35
      - using: {exposure: '''interior'''}
        section: sec-3-1-z
        say:
          en: You used the interior limit.
          th: ใช้ขีดจำกัดขององค์อาคารภายใน
  - id: b
    kind: number
    result: s_max
    ask:
      en: What is the widest spacing allowed?
      th: ระยะเรียงมากที่สุดที่ยอมให้คือเท่าใด
    hints:
      - en: Main bars have two other limits.
        th: เหล็กหลักยังมีเกณฑ์อีกสองข้อ
