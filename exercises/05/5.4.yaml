format: 1
title:
  en: Checking real bars
  th: การตรวจสอบเหล็กที่ใช้จริง
example: "5.1"
given:
  MD: {from: 6000, to: 14000, step: 250}
  ML: {from: 3000, to: 8000, step: 250}
  b: [25, 30, 35]
  h: {from: 45, to: 60, step: 5}
  n_bars: [3, 4]
  bar: [DB25, DB28]
  cover: [3, 4]
  stirrup: RB9
  d_offset: 5
  fc: [240, 280]
  fy: 4000
require: [b_min <= b, crack_ok, Rn < 0.8*Rn_max, 0.015 < abs(phiMn_actual_d/Mu - 1) < 0.08]
statement:
  en: >-
    A beam with {b=} and {h=} carries service moments {MD=} and {ML=}. It has {n_bars}-{bar} in one layer,
    inside {stirrup} stirrups with {cover} of clear cover. Take {fc=} and {fy=}.
  th: >-
    คานมี {b=} และ {h=} รับโมเมนต์ใช้งาน {MD=} และ {ML=} เสริมเหล็ก {n_bars}-{bar} ชั้นเดียว
    ใช้เหล็กลูกตั้ง {stirrup} และระยะหุ้ม {cover} กำหนดให้ {fc=} และ {fy=}
parts:
  - id: a
    kind: number
    result: b_min
    ask:
      en: What width do the bars need?
      th: การเรียงเหล็กชุดนี้ต้องใช้ความกว้างเท่าใด
    hints:
      - en: Add up cover, stirrup, bars and gaps from one side of the beam to the other.
        th: รวมระยะหุ้ม เหล็กลูกตั้ง เหล็กเสริม และช่องว่าง จากผิวคานด้านหนึ่งไปอีกด้านหนึ่ง
    mistakes:
      - formula: b_min - 2*0.9
        section: sec-5-3-bars
        say:
          en: The two legs of the stirrup are missing.
          th: ยังไม่ได้รวมเหล็กลูกตั้งทั้งสองขา
      - formula: b_min + (b_min - 2*(cover + 0.9))/(2*n_bars - 1)
        section: sec-5-3-bars
        say:
          en: Between $n$ bars there are $n - 1$ gaps, not $n$.
          th: เหล็ก $n$ เส้นมีช่องว่าง $n - 1$ ช่อง ไม่ใช่ $n$ ช่อง
  - id: b
    kind: number
    result: z
    ask:
      en: Find the crack-control factor, with $f_s = 0.6f_y$.
      th: จงหาค่าควบคุมรอยร้าว โดยใช้ $f_s = 0.6f_y$
    hints:
      - en: $d_c$ runs to the centre of a bar, and $A$ is the area for one bar.
        th: $d_c$ วัดถึงศูนย์กลางเหล็ก และ $A$ เป็นพื้นที่ต่อเหล็กหนึ่งเส้น
    mistakes:
      - formula: z*n_bars^(1/3)
        section: sec-5-3-bars
        say:
          en: Divide the concrete area by the number of bars.
          th: ต้องหารพื้นที่คอนกรีตด้วยจำนวนเส้นของเหล็ก
      - formula: z/0.6
        section: sec-5-3-bars
        say:
          en: Cracks are checked under service load, at $0.6f_y$ and not $f_y$.
          th: รอยร้าวตรวจสอบที่น้ำหนักบรรทุกใช้งาน จึงใช้ $0.6f_y$ ไม่ใช่ $f_y$
  - id: c
    kind: number
    result: phiMn_actual_d
    ask:
      en: Find the design strength, with the real effective depth.
      th: จงหากำลังออกแบบ โดยใช้ความลึกประสิทธิผลจริง
    hints:
      - en: From $h$, take away the cover, the stirrup and half a bar.
        th: นำ $h$ มาลบด้วยระยะหุ้ม ขนาดเหล็กลูกตั้ง และครึ่งหนึ่งของขนาดเหล็กเสริม
    mistakes:
      - using: {h: h + 0.9}
        section: sec-5-3-bars
        say:
          en: Your $d$ is too large by the thickness of the stirrup.
          th: ค่า $d$ ที่ใช้มากเกินไปเท่ากับขนาดของเหล็กลูกตั้ง
      - formula: phiMn_actual_d/0.9
        section: sec-5-1
        say:
          en: 'This is $M_n$: the factor $\phi$ is missing.'
          th: ค่านี้คือ $M_n$ ยังไม่ได้คูณ $\phi$
  - id: d
    kind: choice
    ask:
      en: Is the beam strong enough?
      th: คานมีกำลังเพียงพอหรือไม่
    options:
      - id: enough
        when: phiMn_actual_d >= Mu
        text: {en: It is strong enough., th: เพียงพอ}
        explain:
          en: That needs $\phi M_n$ to reach the factored moment, {Mu=}.
          th: กำลังจะเพียงพอเมื่อ $\phi M_n$ ไม่น้อยกว่าโมเมนต์ประลัย {Mu=}
      - id: short
        when: phiMn_actual_d < Mu
        text: {en: It falls short., th: ไม่เพียงพอ}
        explain:
          en: A beam falls short when $\phi M_n$ is below {Mu=}, however small the gap.
          th: กำลังไม่เพียงพอเมื่อ $\phi M_n$ น้อยกว่า {Mu=} แม้จะต่างกันเพียงเล็กน้อย
