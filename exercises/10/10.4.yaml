format: 1
title:
  en: The steel of an oblong footing
  th: เหล็กเสริมของฐานรากสี่เหลี่ยมผืนผ้า
calculator: spread-footing
given:
  PD: {from: 55, to: 80, step: 5}
  PL: {from: 30, to: 50, step: 5}
  L: [3.2, 3.4, 3.6]
  B: [2, 2.2]
  h: [60, 65]
require:
  - ok
statement:
  en: A column {c1} square brings {PD=} and {PL=} to a footing with {L=}, {B=} and {h=}. Take $d = h - 9.1$ cm,
    {fc=} and {fy=}.
  th: เสาจัตุรัสด้านละ {c1} ถ่าย {PD=} และ {PL=} ลงฐานรากที่มี {L=}, {B=} และ {h=} ให้ $d = h - 9.1$ ซม. {fc=} และ
    {fy=}
parts:
  - id: a
    kind: number
    result: Mu_L
    ask:
      en: Find the moment for the long bars.
      th: จงหาโมเมนต์สำหรับเหล็กด้านยาว
    hints:
      - en: Cut across the footing at the column's face.
        th: ตัดขวางฐานที่ขอบเสา
    mistakes:
      - formula: qu*B*L^2/8
        section: sec-10-2
        say:
          en: The section is at the face, not the centre.
          th: หน้าตัดอยู่ที่ขอบเสา ไม่ใช่ศูนย์กลางเสา
      - formula: qu*L*(B-c2/100)^2/8
        section: sec-10-2
        say:
          en: That is the moment for the short bars.
          th: นั่นคือโมเมนต์สำหรับเหล็กด้านสั้น
  - id: b
    kind: number
    result: As_B
    ask:
      en: Find the total area of the short bars.
      th: จงหาพื้นที่รวมของเหล็กด้านสั้น
    hints:
      - en: Do not forget the minimum.
        th: อย่าลืมเหล็กน้อยที่สุด
    mistakes:
      - formula: 0.18*L*(h-9.1)
        section: sec-10-2
        say:
          en: The minimum is measured on $h$.
          th: เหล็กน้อยที่สุดคิดจาก $h$
      - formula: 1400*L*(h-9.1)/fy
        section: sec-10-2
        say:
          en: That is the minimum for a beam.
          th: นั่นคือเหล็กน้อยที่สุดของคาน
  - id: c
    kind: number
    result: As_band
    ask:
      en: How much of it goes in the central band?
      th: เหล็กส่วนนี้ต้องอยู่ในแถบกลางเท่าใด
    hints:
      - en: Use the ratio of the footing's sides.
        th: ใช้อัตราส่วนด้านของฐานราก
    mistakes:
      - formula: 2*As_B/(B/L+1)
        section: sec-10-2-band
        say:
          en: $\beta$ is the long side over the short.
          th: $\beta$ คือด้านยาวหารด้วยด้านสั้น
      - formula: 2*As_L/(L/B+1)
        section: sec-10-2-band
        say:
          en: The rule is for the short bars.
          th: กฎนี้ใช้กับเหล็กด้านสั้น
