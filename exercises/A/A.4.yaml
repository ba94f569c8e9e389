format: 1
title:
  en: A strap footing
  th: ฐานรากแบบมีคานเชื่อม
calculator: strap-footing
given:
  PD1: {from: 35, to: 55, step: 5}
  PL1: [15, 20, 25]
  PD2: [70, 80]
  L1: [1.8, 2, 2.2]
  S: [4.5, 5, 5.5]
  d: 110
statement:
  en: A column {c} square, flush with the property line, carries {PD1=} and {PL1=} on a pad with {L1=}. A strap
    with {b=}, {d=}, {fc=} and {fy=} joins it to a column {S} away, which carries {PD2=} and {PL2=}.
  th: เสาจัตุรัสด้านละ {c} ชิดแนวเขตที่ดิน รับ {PD1=} และ {PL1=} บนฐานที่มี {L1=} คานเชื่อมที่มี {b=}, {d=}, {fc=}
    และ {fy=} ต่อไปยังเสาที่ห่าง {S} ซึ่งรับ {PD2=} และ {PL2=}
parts:
  - id: a
    kind: number
    result: R1
    ask:
      en: Find the service reaction under the exterior pad.
      th: จงหาแรงปฏิกิริยาใช้งานใต้ฐานภายนอก
    hints:
      - en: Take moments about the interior column.
        th: คิดโมเมนต์รอบเสาภายใน
    mistakes:
      - formula: PD1+PL1
        section: sec-a-3
        say:
          en: The lever adds to the column's load.
          th: คานงัดทำให้แรงมากกว่าน้ำหนักเสา
      - formula: (PD1+PL1)*(1+e/S)
        section: sec-a-3
        say:
          en: The reaction's arm is $S - e$.
          th: แขนของแรงปฏิกิริยาคือ $S - e$
      - formula: (PD1+PL1)*S/(S-L1/2)
        section: sec-a-3
        say:
          en: $e$ is measured from the column's centre.
          th: $e$ วัดจากศูนย์เสา
  - id: b
    kind: number
    result: R2
    ask:
      en: Find the one under the interior pad.
      th: จงหาแรงปฏิกิริยาใช้งานใต้ฐานภายใน
    hints:
      - en: The vertical forces must balance.
        th: แรงในแนวดิ่งต้องสมดุล
    mistakes:
      - formula: 2*(PD2+PL2)-R2
        section: sec-a-3
        say:
          en: The strap lifts the interior column.
          th: คานเชื่อมงัดเสาภายในขึ้น
  - id: c
    kind: number
    result: As_req
    ask:
      en: Find the strap's top steel.
      th: จงหาเหล็กบนของคานเชื่อม
    hints:
      - en: Find the moment where the shear is zero, and check the minimum.
        th: หาโมเมนต์ตรงที่แรงเฉือนเป็นศูนย์ แล้วตรวจเหล็กน้อยที่สุด
    mistakes:
      - formula: 0.85*fc/fy*(1-sqrt(1-2*Mu*100000/(0.9*b*d^2)/(0.85*fc)))*b*d
        section: sec-a-3
        say:
          en: A strap takes a beam's minimum steel.
          th: คานเชื่อมต้องใช้เหล็กน้อยที่สุดของคาน
  - id: d
    kind: formula
    result: R1
    ask:
      en: Write the formula for the reaction under the exterior pad.
      th: จงเขียนสูตรของแรงปฏิกิริยาใต้ฐานภายนอก
    hints:
      - en: Take moments about the interior column.
        th: คิดโมเมนต์รอบเสาภายใน
