format: 1
title:
  en: Sharing with a beam
  th: การแบ่งโมเมนต์ให้คาน
example: '7.2'
given:
  l1: {from: 4.5, to: 5.5, step: 0.25}
  l2: {from: 6, to: 7, step: 0.25}
  h: [15, 16]
  hb_int: [50, 55, 60]
  hb_edge: [60, 65]
  wL: {from: 300, to: 500, step: 50}
require:
  - ok
statement:
  en: A slab {h} thick has {l1=} and {l2=}, with interior beams {hb_int} deep and edge beams {hb_edge} deep. Under
    {wL=}, an interior strip along $l_1$ has {Mo=}, {alpha_1=} and {beta_t=}.
  th: แผ่นพื้นหนา {h} มี {l1=} และ {l2=} คานภายในลึก {hb_int} และคานขอบลึก {hb_edge} ภายใต้ {wL=} แถบภายในตามแนว
    $l_1$ มี {Mo=}, {alpha_1=} และ {beta_t=}
parts:
  - id: a
    kind: number
    result: Mcs_first_neg
    ask:
      en: Find the column strip's moment at the first interior support, beam included.
      th: จงหาโมเมนต์ของแถบเสารวมคาน ที่จุดรองรับในตัวแรก
    hints:
      - en: Find $r$ and $k$.
        th: หา $r$ และ $k$
    mistakes:
      - formula: 0.7 * Mo * (0.75 + 0.3 * (1 - l1 / l2))
        section: sec-7-8-across
        say:
          en: $r$ is $l_2/l_1$.
          th: $r$ คือ $l_2/l_1$
      - formula: 0.7 * Mo * (0.75 + 0.3 * alpha_1 * l2 / l1 * (1 - l2 / l1))
        section: sec-7-8-across
        say:
          en: $k$ is at most 1.
          th: $k$ ต้องไม่เกิน 1
      - formula: Mcs_first_neg * 0.65 / 0.7
        section: sec-7-8-along
        say:
          en: The end span gives the larger moment here.
          th: ช่วงริมให้โมเมนต์ที่มากกว่าที่จุดรองรับนี้
  - id: b
    kind: number
    result: Mbeam_first_neg
    ask:
      en: Find the beam's part of it.
      th: จงหาส่วนที่คานรับ
    hints:
      - en: The beam is stiff.
        th: คานนี้เป็นคานแข็ง
    mistakes:
      - formula: 0.85 * 0.7 * Mo
        section: sec-7-8-across
        say:
          en: Take 85 % of the column strip's moment, not of the total.
          th: ใช้ 85 % ของโมเมนต์ในแถบเสา ไม่ใช่ของโมเมนต์ทั้งหมด
  - id: c
    kind: number
    result: Mcs_ext_neg
    ask:
      en: Find the column strip's exterior negative moment.
      th: จงหาโมเมนต์ลบที่ขอบนอกของแถบเสา
    hints:
      - en: The edge beam's torsion enters here.
        th: ต้องคิดผลของการบิดของคานขอบ
    mistakes:
      - formula: 0.16 * Mo
        section: sec-7-8-across
        say:
          en: The edge beam passes some to the middle strip.
          th: คานขอบทำให้แถบกลางรับโมเมนต์ไปส่วนหนึ่ง
      - formula: Mcs_ext_neg * 0.30 / 0.16
        section: sec-7-8-along
        say:
          en: Use the row for beams on all lines.
          th: ต้องใช้แถวของกรณีมีคานทุกแนวเสา
