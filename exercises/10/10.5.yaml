format: 1
title:
  en: Bearing and dowels
  th: กำลังแบกทานและเหล็กเดือย
calculator: column-base
given:
  Pu: {from: 200, to: 300, step: 10}
  c: [35, 40]
  fc_col: [240, 280]
  dowel: [DB16, DB20, DB25]
  n_dowels: 8
statement:
  en: A column {c} square, with {fc_col=}, brings {Pu=} to a footing {B} square and {h} thick, with {fc=}. The dowels
    are {dowel}, with {fy=}.
  th: เสาจัตุรัสด้านละ {c} ที่มี {fc_col=} ถ่าย {Pu=} ลงฐานรากจัตุรัสด้านละ {B} หนา {h} ที่มี {fc=} เหล็กเดือยเป็น
    {dowel} มี {fy=}
parts:
  - id: a
    kind: number
    result: phiPnb_ftg
    ask:
      en: Find the design bearing strength of the footing.
      th: จงหากำลังแบกทานที่ใช้ออกแบบของฐานราก
    hints:
      - en: The gain from confinement has a limit.
        th: ตัวคูณจากการโอบรัดมีขีดจำกัด
    mistakes:
      - formula: phiPnb_ftg*(c+4*h)/c/2
        section: sec-10-4
        say:
          en: $\sqrt{A_2/A_1}$ may not exceed 2.
          th: $\sqrt{A_2/A_1}$ ต้องไม่เกิน 2
      - formula: phiPnb_ftg*0.85/0.7
        section: sec-10-4
        say:
          en: $\phi$ is 0.70 for bearing.
          th: $\phi$ สำหรับการแบกทานคือ 0.70
  - id: b
    kind: number
    result: As_req
    ask:
      en: Find the area of dowels required.
      th: จงหาพื้นที่เหล็กเดือยที่ต้องการ
    hints:
      - en: Check the column's concrete too, and the minimum.
        th: ตรวจคอนกรีตของเสาและเหล็กน้อยที่สุดด้วย
    mistakes:
      - formula: (Pu-phiPnb_col)*1000/(0.9*fy)
        section: sec-10-4
        say:
          en: $\phi$ is 0.70 for the dowels too.
          th: $\phi$ ของเหล็กเดือยก็เป็น 0.70
      - formula: '0'
        section: sec-10-4
        say:
          en: Dowels are needed even when bearing is enough.
          th: ต้องมีเหล็กเดือยแม้กำลังแบกทานเพียงพอ
  - id: c
    kind: number
    result: l_col
    ask:
      en: The column's bars are {bar_col}. Find the lap.
      th: เหล็กยืนของเสาเป็น {bar_col} จงหาระยะทาบ
    hints:
      - en: Compare the lap of the smaller bar with $l_{dc}$ of the larger.
        th: เทียบระยะทาบของเหล็กเส้นเล็กกับ $l_{dc}$ ของเหล็กเส้นใหญ่
    mistakes:
      - formula: 0.007*fy*2.5
        section: sec-10-4-lengths
        say:
          en: The lap is that of the smaller bar.
          th: ระยะทาบคิดจากเหล็กเส้นเล็ก
