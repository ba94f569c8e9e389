# A sample of problem format 1 with every kind of part. Every later release must open it, so never edit it.
format: 1
title: {en: A beam, th: คาน}
calculator: rectangular-analysis
given:
  b: [25, 30, 35]
  d: {from: 40, to: 60, step: 2}
  As: {from: 10, to: 20, step: 1}
statement:
  en: A beam has {b=}, {d=} and {As=}, with $f'_c$ = 280 ksc and $f_y$ = 4000 ksc.
  th: คานมี {b=}, {d=} และ {As=} โดย $f'_c$ = 280 และ $f_y$ = 4000 กก./ซม.²
parts:
  - id: a
    kind: number
    result: a
    ask: {en: Find the depth of the block., th: จงหาความลึกของบล็อกหน่วยแรง}
    mistakes:
      - {formula: a*0.85, section: sec-5-2, say: {en: The 0.85 is missing., th: ขาด 0.85}}
  - id: b
    kind: number
    result: phiMn
    carry: 0.9*As*fy*(d - a/2)/1e5
    ask: {en: Find the design strength., th: จงหากำลังออกแบบ}
  - id: c
    kind: formula
    result: a
    ask: {en: Write the formula for $a$., th: จงเขียนสูตรของ $a$}
    mistakes:
      - {formula: As*fy/(fc*b), say: {en: The 0.85 is missing., th: ขาด 0.85}}
  - id: d
    kind: design
    choose:
      As: {from: 2, to: 12, step: 0.5}
    cost: As
    ask: {en: Propose steel that is within both limits., th: จงเสนอปริมาณเหล็กที่อยู่ในขีดจำกัดทั้งสอง}
