format: 1
title:
  en: Moments in a flat plate
  th: โมเมนต์ในแผ่นพื้นท้องเรียบ
example: '7.1'
given:
  l1: {from: 5, to: 6.5, step: 0.25}
  l2: {from: 4, to: 5, step: 0.25}
  c1: [40, 45, 50]
  c2: {formula: c1}
  h: {from: 18, to: 22, step: 1}
  wSD: {from: 100, to: 200, step: 25}
  wL: {from: 200, to: 400, step: 50}
require:
  - ok
statement:
  en: A flat plate has {l1=}, {l2=} and {h=}, on columns {c1} by {c2}, with no edge beams. Besides its own weight
    (2400 kg/m³) it carries partitions of {wSD} and a live load of {wL}.
  th: แผ่นพื้นไร้คานท้องเรียบมี {l1=}, {l2=} และ {h=} วางบนเสาขนาด {c1} × {c2} ไม่มีคานขอบ นอกจากน้ำหนักตัวเอง (2400
    กก./ม.³) ยังรับน้ำหนักผนังกั้นห้อง {wSD} และน้ำหนักบรรทุกจร {wL}
parts:
  - id: a
    kind: number
    result: live_dead
    ask:
      en: Find the ratio of live to dead load that the method limits.
      th: จงหาอัตราส่วนน้ำหนักบรรทุกจรต่อน้ำหนักบรรทุกคงที่ที่วิธีนี้จำกัดไว้
    hints:
      - en: Partitions are dead load.
        th: ผนังกั้นห้องเป็นน้ำหนักบรรทุกคงที่
    mistakes:
      - formula: live_dead * 1.7 / 1.4
        section: sec-7-8
        say:
          en: The limit is on service loads.
          th: ข้อจำกัดนี้ใช้น้ำหนักใช้งาน
  - id: b
    kind: number
    result: Mo
    ask:
      en: Find $M_o$ of an interior strip along $l_1$.
      th: จงหา $M_o$ ของแถบภายในตามแนว $l_1$
    hints:
      - en: $M_o = w_u l_2 l_n^2/8$.
        th: $M_o = w_u l_2 l_n^2/8$
    mistakes:
      - formula: wu * l2 * l1^2 / 8
        section: sec-7-8-static
        say:
          en: Use the clear span.
          th: ต้องใช้ช่วงว่าง
      - formula: Mo * l1 / l2
        section: sec-7-8-static
        say:
          en: The strip is $l_2$ wide.
          th: แถบออกแบบกว้าง $l_2$
      - formula: Mo / l2
        section: sec-7-8-static
        say:
          en: You left out the width $l_2$.
          th: ลืมคูณความกว้าง $l_2$
      - formula: Mo / 2
        section: sec-7-8-static
        say:
          en: Each direction carries the whole load.
          th: แต่ละทิศทางรับน้ำหนักทั้งหมด
      - formula: Mo * (wu - 33.6 * h) / wu
        section: sec-7-8-static
        say:
          en: Include the slab's own weight.
          th: ต้องรวมน้ำหนักแผ่นพื้นเอง
      - formula: Mo * (wu + 0.3 * wSD) / wu
        section: sec-7-8-static
        say:
          en: Partitions take the factor 1.4.
          th: ผนังกั้นห้องใช้ตัวคูณ 1.4
  - id: c
    kind: number
    result: Mcs_end_pos
    ask:
      en: Find the column strip's positive moment in the end span.
      th: จงหาโมเมนต์บวกของแถบเสาในช่วงริม
    hints:
      - en: Share along the span, then across the strip.
        th: แบ่งตามแนวช่วงก่อน แล้วจึงแบ่งตามแนวขวาง
    mistakes:
      - formula: 0.6 * 0.35 * Mo
        section: sec-7-8-along
        say:
          en: 0.35 is for an interior span.
          th: 0.35 ใช้กับช่วงใน
      - formula: 0.6 * 0.5 * Mo
        section: sec-7-8-along
        say:
          en: That is for a slab with an edge beam.
          th: ค่านี้ใช้กับแผ่นพื้นที่มีคานขอบ
      - formula: 0.52 * Mo
        section: sec-7-8-across
        say:
          en: That is the whole strip's moment.
          th: ค่านี้เป็นโมเมนต์ของทั้งแถบออกแบบ
