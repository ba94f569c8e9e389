format: 1
title:
  en: Design strength
  th: กำลังออกแบบ
example: '1.2'
given:
  b: [25, 30, 35]
  h: {from: 50, to: 65, step: 5}
  d: {formula: h - 6}
  span: {from: 5, to: 7, step: 0.5}
  wSD: {from: 1, to: 2.4, step: 0.2}
  wL: {from: 0.6, to: 1.6, step: 0.2}
  n_bars: [3, 4]
  bar: [DB20, DB25]
  fc: [240, 280]
  fy: 4000
require: [0.02 < abs(utilisation - 1) < 0.15]
statement:
  en: A simple beam has {b=}, {h=}, {d=} and {n_bars}-{bar}, with {fc=} and {fy=}. It spans {span}, and carries
    {wSD=} and {wL=}, as well as its own weight at 2400 kg/m³.
  th: คานช่วงเดียวมี {b=}, {h=}, {d=} เสริม {n_bars}-{bar} กำหนดให้ {fc=} และ {fy=} ช่วงยาว {span} รับ
    {wSD=} และ {wL=} นอกเหนือจากน้ำหนักตัวเองซึ่งหนัก 2400 กก./ม.³
parts:
  - id: a
    kind: number
    result: phiMn
    ask:
      en: Find the design strength.
      th: จงหากำลังออกแบบ
    hints:
      - en: Find $a$ first, then $M_n$.
        th: หา $a$ ก่อน แล้วจึงหา $M_n$
    mistakes:
      - formula: Mn
        section: sec-1-4
        say:
          en: 'This is $M_n$: the factor $\phi$ is missing.'
          th: ค่านี้คือ $M_n$ ยังไม่ได้คูณ $\phi$
      - formula: 0.85*Mn
        section: sec-1-4
        say:
          en: 0.85 is for shear. Flexure takes 0.90.
          th: ค่า 0.85 ใช้กับแรงเฉือน การดัดใช้ 0.90
      - formula: 0.81*Mn
        section: sec-1-4
        say:
          en: You applied $\phi$ twice.
          th: คูณ $\phi$ สองครั้ง
      - formula: phiMn*(h - a/2)/(d - a/2)
        section: sec-1-2
        say:
          en: You used $h$ for $d$.
          th: ใช้ $h$ แทน $d$
  - id: b
    kind: choice
    ask:
      en: Is the beam strong enough?
      th: คานมีกำลังเพียงพอหรือไม่
    options:
      - id: enough
        when: strength_ok
        text:
          en: It is strong enough.
          th: เพียงพอ
        explain:
          en: That needs $\phi M_n$ to reach {Mu=}.
          th: กำลังจะเพียงพอเมื่อ $\phi M_n$ ไม่น้อยกว่า {Mu=}
      - id: short
        when: not strength_ok
        text:
          en: It falls short.
          th: ไม่เพียงพอ
        explain:
          en: It falls short when $\phi M_n$ is below {Mu=}.
          th: กำลังไม่เพียงพอเมื่อ $\phi M_n$ น้อยกว่า {Mu=}
  - id: c
    kind: number
    result: wL_max
    ask:
      en: Find the largest service live load that it may carry.
      th: จงหาน้ำหนักบรรทุกจรใช้งานมากที่สุดที่คานรับได้
    hints:
      - en: Set $M_u$ equal to $\phi M_n$ and solve for $w_L$.
        th: ให้ $M_u$ เท่ากับ $\phi M_n$ แล้วแก้หา $w_L$
    mistakes:
      - formula: 1.7*wL_max
        section: sec-1-3
        say:
          en: This is the factored live load. Divide by its load factor.
          th: ค่านี้คือน้ำหนักบรรทุกจรประลัย ต้องหารด้วยตัวคูณเพิ่มน้ำหนักบรรทุก
