format: 1
title:
  en: Strength of a beam
  th: กำลังของคาน
example: '2.1'
given:
  b: [25, 30, 35]
  h: {from: 45, to: 65, step: 5}
  n1: [3, 4]
  bar1: [DB20, DB25]
  n2: 0
  cover: 3
  stirrup: RB9
  fc: [210, 240, 280]
  fy: 4000
require:
  - ok
statement:
  en: A beam with {b=} and {h=} has {n1}-{bar1} in one layer, {stirrup} stirrups and {cover} of cover. Take {fc=}
    and {fy=}.
  th: คานมี {b=} และ {h=} เสริม {n1}-{bar1} ในชั้นเดียว เหล็กลูกตั้ง {stirrup} ระยะหุ้ม {cover} กำหนดให้
    {fc=} และ {fy=}
parts:
  - id: a
    kind: number
    result: a
    ask:
      en: Find the depth of the block.
      th: จงหาความลึกของบล็อกหน่วยแรง
    hints:
      - en: Set $C = T$.
        th: ให้ $C = T$
    mistakes:
      - formula: a*0.85
        section: sec-2-1-block
        say:
          en: The block's stress is $0.85f'_c$.
          th: หน่วยแรงของบล็อกคือ $0.85f'_c$
  - id: b
    kind: number
    result: eps_s
    ask:
      en: Find the steel strain at failure.
      th: จงหาความเครียดในเหล็กขณะวิบัติ
    hints:
      - en: Use similar triangles.
        th: ใช้สามเหลี่ยมคล้าย
    mistakes:
      - formula: 0.003*(d-a)/a
        section: sec-2-1-block
        say:
          en: Strains use $c$, not $a$.
          th: ความเครียดใช้ $c$ ไม่ใช่ $a$
  - id: c
    kind: number
    result: Mn
    ask:
      en: Find the nominal moment.
      th: จงหากำลังดัดระบุ
    hints:
      - en: The lever arm is $d - a/2$.
        th: แขนโมเมนต์คือ $d - a/2$
    mistakes:
      - formula: As*fy*(d-c/2)/1e5
        section: sec-2-2-moment
        say:
          en: The force acts at $a/2$, not $c/2$.
          th: แรงอัดกระทำที่ $a/2$ ไม่ใช่ $c/2$
      - formula: As*fy*(h-a/2)/1e5
        section: sec-2-2-moment
        say:
          en: You used $h$ for $d$.
          th: ใช้ $h$ แทน $d$
  - id: d
    kind: formula
    result: a
    ask:
      en: Write the formula for the depth of the block.
      th: จงเขียนสูตรของความลึกของบล็อกหน่วยแรง
    hints:
      - en: Set $C = T$.
        th: ให้ $C = T$
    mistakes:
      - formula: As*fy/(fc*b)
        section: sec-2-1-block
        say:
          en: The block's stress is $0.85f'_c$.
          th: หน่วยแรงของบล็อกคือ $0.85f'_c$
