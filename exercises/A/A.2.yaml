format: 1
title:
  en: A combined footing along its length
  th: ฐานรากร่วมตามยาว
calculator: combined-footing
given:
  PD1: [40, 45, 50, 55]
  PL1: {formula: 0.6*PD1}
  PD2: [75, 80, 85, 90]
  PL2: {formula: 0.6*PD2}
  S: [4, 4.5, 5]
  h: 100
require:
  - ok
statement:
  en: Column 1, {c} square and flush with the property line, carries {PD1=} and {PL1=}. Column 2, of the same size
    and {S} away, carries {PD2=} and {PL2=}.
  th: เสาต้นที่ 1 จัตุรัสด้านละ {c} ชิดแนวเขตที่ดิน รับ {PD1=} และ {PL1=} เสาต้นที่ 2 ขนาดเท่ากันอยู่ห่าง {S} รับ
    {PD2=} และ {PL2=}
parts:
  - id: a
    kind: number
    result: length
    ask:
      en: Find the length of a rectangular footing.
      th: จงหาความยาวของฐานสี่เหลี่ยมผืนผ้า
    hints:
      - en: Find the resultant first.
        th: หาตำแหน่งแรงลัพธ์ก่อน
    mistakes:
      - formula: S+2*x1
        section: sec-a-2-plan
        say:
          en: Centre the base on the resultant, not midway between the columns.
          th: ศูนย์กลางฐานต้องตรงกับแรงลัพธ์ ไม่ใช่กึ่งกลางระหว่างเสา
      - formula: 2*xr
        section: sec-a-2-plan
        say:
          en: Measure from the end of the footing, not from the column's centre.
          th: ต้องวัดจากปลายฐาน ไม่ใช่จากศูนย์เสา
  - id: b
    kind: number
    result: wu
    ask:
      en: Find the factored upward load on each metre of length.
      th: จงหาแรงดันขึ้นประลัยต่อความยาวหนึ่งเมตร
    hints:
      - en: It must balance the factored column loads.
        th: ต้องสมดุลกับน้ำหนักประลัยของเสา
    mistakes:
      - formula: wu/B
        section: sec-a-2-beam
        say:
          en: 'That is the pressure: multiply it by the width.'
          th: นั่นคือแรงดัน ต้องคูณด้วยความกว้าง
  - id: c
    kind: number
    result: Mu_top
    ask:
      en: Find the largest moment between the columns.
      th: จงหาโมเมนต์มากที่สุดระหว่างเสา
    hints:
      - en: It is where the shear is zero.
        th: เกิดตรงที่แรงเฉือนเป็นศูนย์
    mistakes:
      - formula: wu*S^2/8
        section: sec-a-2-beam
        say:
          en: 'The overhangs reduce it: use statics.'
          th: ส่วนยื่นทำให้โมเมนต์ลดลง ต้องหาจากสถิตยศาสตร์
