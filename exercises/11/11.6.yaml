format: 1
title:
  en: Strain compatibility
  th: ความสอดคล้องของความเครียด
calculator: strand-compatibility
given:
  A2: [3.95, 4.94, 5.92]
  A1: [1.97, 2.96]
  fse: {from: 10000, to: 12000, step: 500}
  b: [30, 35]
  d2: [55, 60, 65]
  d1: {formula: d2 - 5}
  fc: 350
  c_trial: [14, 16, 18]
require:
  - abs(c - c_trial) > 0.6
statement:
  en: 'A rectangle with {b=} and {fc=} has grade 270 low-relaxation strand: {A2=} at {d2=} with {fse=}, and {A1=}
    untensioned at {d1=}. $E_{ps}$ = 1,970,000 ksc.'
  th: หน้าตัดสี่เหลี่ยม {b=} และ {fc=} มีลวดเกลียวคลายแรงดึงต่ำเกรด 270 คือ {A2=} ที่ {d2=} ซึ่งมี {fse=} และ {A1=}
    ที่ไม่ได้ดึงที่ {d1=} ให้ $E_{ps}$ = 1,970,000 กก./ซม.²
parts:
  - id: a
    kind: number
    result: T_trial
    ask:
      en: Try {c_trial=}. Find the total tension.
      th: ลองสมมติ {c_trial=} จงหาแรงดึงรวม
    hints:
      - en: Find each strain, then its stress from the strand curve.
        th: หาความเครียดของแต่ละชั้น แล้วหาหน่วยแรงจากเส้นโค้งของลวดเกลียว
    mistakes:
      - using:
          A1: '0'
        section: sec-11-5-compatibility
        say:
          en: The untensioned strand pulls too.
          th: ลวดที่ไม่ได้ดึงก็รับแรงดึงด้วย
  - id: b
    kind: choice
    ask:
      en: Is that trial too deep or too shallow?
      th: ค่าที่สมมติลึกหรือตื้นเกินไป
    options:
      - id: deep
        when: C_trial > T_trial
        text:
          en: Too deep
          th: ลึกเกินไป
        explain:
          en: $C > T$.
          th: $C > T$
      - id: shallow
        when: C_trial <= T_trial
        text:
          en: Too shallow
          th: ตื้นเกินไป
        explain:
          en: $C < T$.
          th: $C < T$
  - id: c
    kind: number
    result: eps_2
    ask:
      en: At equilibrium, what is the strain in the prestressed layer?
      th: ที่สภาวะสมดุล ความเครียดในชั้นที่อัดแรงเป็นเท่าใด
    hints:
      - en: Repeat until $C = T$.
        th: ทำซ้ำจน $C = T$
    mistakes:
      - formula: eps_2-fse/1970000
        section: sec-11-5-compatibility
        say:
          en: Add the prestrain.
          th: ต้องบวกความเครียดเริ่มต้น
  - id: d
    kind: number
    result: Mn
    ask:
      en: Find $M_n$.
      th: จงหา $M_n$
    hints:
      - en: Take moments about the middle of the block.
        th: คิดโมเมนต์รอบกึ่งกลางบล็อกหน่วยแรง
