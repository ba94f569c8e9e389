format: 1
title:
  en: Strength of a beam
  th: กำลังของคาน
calculator: rectangular-analysis
given:
  b: {from: 20, to: 35, step: 5}
  d: {from: 34, to: 64, step: 5}
  As: [9.42, 12.57, 14.73, 18.47, 19.63, 24.54]
  fc: [210, 240, 280]
  fy: [3000, 4000]
require: [ok, rho > 0.009, d > 1.3*b]
statement:
  en: A rectangular beam has {b=}, {d=} and {As=}, with {fc=} and {fy=}.
  th: คานสี่เหลี่ยมผืนผ้ามี {b=}, {d=} และ {As=} กำหนดให้ {fc=} และ {fy=}
parts:
  - id: a
    kind: number
    result: a
    ask:
      en: Find the depth of the stress block.
      th: จงหาความลึกของบล็อกหน่วยแรง
    hints:
      - en: The compression in the block equals the tension in the yielding steel.
        th: แรงอัดในบล็อกหน่วยแรงเท่ากับแรงดึงในเหล็กที่ครากแล้ว
    mistakes:
      - formula: 0.85*a
        section: sec-5-2
        say:
          en: The stress in the block is $0.85f'_c$, not $f'_c$.
          th: หน่วยแรงในบล็อกคือ $0.85f'_c$ ไม่ใช่ $f'_c$
      - formula: c
        section: sec-5-2
        say:
          en: This is $c$, the depth of the neutral axis. The block is shallower.
          th: ค่านี้คือ $c$ ซึ่งเป็นความลึกของแกนสะเทิน บล็อกหน่วยแรงตื้นกว่านั้น
  - id: b
    kind: number
    result: eps_s
    ask:
      en: Find the strain in the steel when the concrete crushes.
      th: จงหาความเครียดในเหล็กขณะที่คอนกรีตถูกอัดแตก
    hints:
      - en: Find the neutral axis first, from $a = \beta_1 c$.
        th: หาตำแหน่งแกนสะเทินก่อน จาก $a = \beta_1 c$
      - en: The strain is 0.003 at the top and zero at depth $c$. Extend that line to depth $d$.
        th: ความเครียดเท่ากับ 0.003 ที่ผิวบน และเป็นศูนย์ที่ความลึก $c$ ให้ต่อเส้นตรงนี้ลงไปถึงความลึก $d$
    mistakes:
      - formula: 0.003*(d - a)/a
        section: sec-5-2
        say:
          en: You used $a$ in the strain triangle. The strain is zero at $c$.
          th: ใช้ $a$ ในสามเหลี่ยมความเครียด ที่ถูกคือความเครียดเป็นศูนย์ที่ความลึก $c$
  - id: c
    kind: number
    result: phiMn
    ask:
      en: Find the design strength.
      th: จงหากำลังออกแบบ
    hints:
      - en: The lever arm runs from the steel to the middle of the block.
        th: แขนโมเมนต์วัดจากเหล็กถึงกึ่งกลางของบล็อกหน่วยแรง
    mistakes:
      - formula: phiMn/0.9
        section: sec-5-1
        say:
          en: 'This is $M_n$: the factor $\phi$ is missing.'
          th: ค่านี้คือ $M_n$ ยังไม่ได้คูณ $\phi$
      - formula: phiMn*(d - a)/(d - a/2)
        section: sec-5-2
        say:
          en: The lever arm is $d - a/2$, not $d - a$.
          th: แขนโมเมนต์คือ $d - a/2$ ไม่ใช่ $d - a$
  - id: d
    kind: formula
    result: eps_s
    ask:
      en: Write the formula for the steel strain.
      th: จงเขียนสูตรของความเครียดในเหล็ก
    hints:
      - en: Use similar triangles.
        th: ใช้สามเหลี่ยมคล้าย
    mistakes:
      - formula: epscu*(d - c)/d
        section: sec-5-2
        say:
          en: The crushing strain acts over $c$, not $d$.
          th: ความเครียดอัดแตกสัมพันธ์กับระยะ $c$ ไม่ใช่ $d$
