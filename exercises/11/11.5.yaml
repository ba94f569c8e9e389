format: 1
title:
  en: Unbonded tendons and the least steel
  th: ลวดไม่ยึดเหนี่ยวและปริมาณเหล็กต่ำสุด
calculator: prestressed-strength
given:
  bonded: false
  shape: rectangle
  b: 100
  h: [20, 22, 25]
  dp: {formula: h - 4}
  inset: 3
  L: {from: 6, to: 10, step: 1}
  Aps: {from: 2, to: 5, step: 0.5}
  fse: {from: 10500, to: 11500, step: 500}
  fc: [280, 350]
  As: 5.65
  fy: 4000
  Mu: 3
statement:
  en: A one-way slab {h} thick spans {L}. A strip with {b=} has unbonded tendons, {Aps=} at {dp=}, with {fse=},
    {fpu=} and {fpy_ratio=}. {fc=}.
  th: แผ่นพื้นทางเดียวหนา {h} ช่วง {L} แถบกว้าง {b=} มีลวดไม่ยึดเหนี่ยว {Aps=} ที่ {dp=} โดย {fse=}, {fpu=}, {fpy_ratio=}
    และ {fc=}
parts:
  - id: a
    kind: number
    result: fps
    ask:
      en: Find $f_{ps}$.
      th: จงหา $f_{ps}$
    hints:
      - en: Start from $L/h$, and remember the caps.
        th: เริ่มจาก $L/h$ และอย่าลืมค่าสูงสุด
    mistakes:
      - using:
          L: '1'
        section: sec-11-5
        say:
          en: Beyond $L/h$ = 35 the divisor is 300.
          th: เมื่อ $L/h$ เกิน 35 ตัวหารคือ 300
      - formula: fpu*(1-0.28/(0.85-0.05*(fc-280)/70)*Aps*fpu/(b*dp*fc))
        section: sec-11-5
        say:
          en: That formula is for bonded tendons.
          th: สูตรนั้นใช้กับลวดยึดเหนี่ยว
  - id: b
    kind: number
    result: Mcr
    ask:
      en: Find the cracking moment.
      th: จงหาโมเมนต์แตกร้าว
    hints:
      - en: The load must first undo the precompression of the soffit.
        th: น้ำหนักต้องหักล้างหน่วยแรงอัดที่ผิวล่างให้หมดก่อน
    mistakes:
      - formula: 2*sqrt(fc)*b*h^2/600000
        section: sec-11-6
        say:
          en: The prestress is missing.
          th: ยังไม่ได้คิดแรงอัด
  - id: c
    kind: number
    result: As_min
    ask:
      en: Find the least bonded steel for the strip.
      th: จงหาเหล็กเสริมยึดเหนี่ยวต่ำสุดของแถบนี้
    hints:
      - en: It is $0.004A$.
        th: ใช้ $0.004A$
    mistakes:
      - formula: 2*As_min
        section: sec-11-7
        say:
          en: $A$ is only the part below the centroid.
          th: $A$ คือพื้นที่ใต้เซนทรอยด์เท่านั้น
