format: 1
title:
  en: An edge column
  th: เสาขอบ
calculator: prestressed-punching
given:
  position: edge
  Vu: {from: 12, to: 20, step: 1}
  Mu: {from: 1, to: 3, step: 0.5}
  fpc: [15, 18, 20]
  h: [18, 20]
  c1: [30, 35, 40]
  c2: [35, 40]
statement:
  en: An edge column, {c1} along the span by {c2}, is flush with a slab that has {h=}, {fc=} and {fpc=}. It takes
    {Vu=} and a hogging {Mu=}. Take $d = 0.8h$.
  th: เสาขอบมีด้านตามแนวช่วง {c1} และด้านขวาง {c2} ผิวนอกเสมอขอบแผ่นพื้นที่มี {h=}, {fc=} และ {fpc=} รับ {Vu=} และโมเมนต์ลบ
    {Mu=} ให้ใช้ $d = 0.8h$
parts:
  - id: a
    kind: number
    result: vu
    ask:
      en: Find the largest shear stress.
      th: จงหาหน่วยแรงเฉือนสูงสุด
    hints:
      - en: The section has three faces.
        th: หน้าตัดวิกฤตมีสามด้าน
    mistakes:
      - using:
          position: '''interior'''
        section: sec-13-7
        say:
          en: There is no slab beyond the outer face.
          th: นอกผิวเสาด้านนอกไม่มีแผ่นพื้น
  - id: b
    kind: number
    result: phi_vc
    ask:
      en: Find $\phi v_c$.
      th: จงหา $\phi v_c$
    hints:
      - en: How far is the column from a free edge?
        th: เสาอยู่ห่างขอบอิสระเท่าใด
    mistakes:
      - formula: 0.85*(0.93*sqrt(fc)+0.3*fpc)
        section: sec-13-7
        say:
          en: Prestress does not count within $4h$ of an edge.
          th: ภายในระยะ $4h$ จากขอบ คิดผลของการอัดแรงไม่ได้
  - id: c
    kind: number
    result: Mu_band
    ask:
      en: What moment must the band carry in flexure?
      th: แถบเหนือเสาต้องรับโมเมนต์ดัดเท่าใด
    hints:
      - en: Find $\gamma_f$.
        th: หา $\gamma_f$
    mistakes:
      - formula: Mu-Mu_band
        section: sec-13-7
        say:
          en: That share passes by shear.
          th: สัดส่วนนี้ถ่ายโดยแรงเฉือน
