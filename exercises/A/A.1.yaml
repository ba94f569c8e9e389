format: 1
title:
  en: A footing under masonry
  th: ฐานรากรับผนังก่อ
calculator: wall-footing
given:
  wD: {from: 10, to: 18, step: 2}
  wL: {from: 4, to: 10, step: 2}
  t_wall: [20, 30, 40]
  wall: masonry
  B: [1.5, 1.6, 1.8]
  h: 35
  s_bars: 12.5
require:
  - ok
statement:
  en: A masonry wall {t_wall} thick brings {wD=} and {wL=} to a footing with {B=} and {d=}.
  th: ผนังก่อหนา {t_wall} ถ่าย {wD=} และ {wL=} ลงฐานรากที่มี {B=} และ {d=}
parts:
  - id: a
    kind: number
    result: Mu
    ask:
      en: Find the design moment for each metre.
      th: จงหาโมเมนต์ออกแบบต่อเมตร
    hints:
      - en: Where is the critical section under masonry?
        th: หน้าตัดวิกฤตใต้ผนังก่ออยู่ที่ใด
    mistakes:
      - formula: qu*(B-t_wall/100)^2/8
        section: sec-a-1
        say:
          en: Under masonry the cantilever is $t/4$ longer.
          th: ใต้ผนังก่อ คานยื่นยาวขึ้นอีก $t/4$
      - formula: qu*B^2/8
        section: sec-a-1
        say:
          en: The section is not at the centre of the wall.
          th: หน้าตัดไม่ได้อยู่ที่ศูนย์กลางผนัง
  - id: b
    kind: number
    result: Vu
    ask:
      en: Find the design shear for each metre.
      th: จงหาแรงเฉือนออกแบบต่อเมตร
    hints:
      - en: Measure $d$ from the face.
        th: วัด $d$ จากผิวผนัง
    mistakes:
      - formula: Vu+qu*t_wall/400
        section: sec-a-1
        say:
          en: The extra $t/4$ is for moment only.
          th: ระยะ $t/4$ ใช้กับโมเมนต์เท่านั้น
