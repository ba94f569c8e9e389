format: 1
title:
  en: Short or slender?
  th: เสาสั้นหรือเสาชะลูด
calculator: short-column-test
given:
  lu: {from: 2.6, to: 4.4, step: 0.2}
  b: [25, 30, 35]
  h: [45, 50]
  M1_M2: [-1, -0.8, -0.4, 0.3, 0.6]
  M1_M2_other: -0.2
statement:
  en: A braced column with {b=}, {h=} and {lu=} has $k$ = 1. $M_1/M_2$ is {M1_M2} in the plane of $h$, and {M1_M2_other}
    in the plane of $b$.
  th: เสาในโครงไม่เซมี {b=}, {h=}, {lu=} และ $k$ = 1 ค่า $M_1/M_2$ เท่ากับ {M1_M2} ในระนาบของ $h$ และ {M1_M2_other}
    ในระนาบของ $b$
parts:
  - id: a
    kind: number
    result: limit
    ask:
      en: Find the limit in the plane of $h$.
      th: จงหาขีดจำกัดในระนาบของ $h$
    hints:
      - en: Mind the sign, and the ceiling.
        th: ระวังเครื่องหมายและค่าสูงสุด
    mistakes:
      - formula: 34-12*M1_M2
        section: sec-8-3
        say:
          en: The limit is at most 40.
          th: ขีดจำกัดต้องไม่เกิน 40
      - formula: min(34+12*M1_M2,40)
        section: sec-8-3
        say:
          en: The sign of the ratio is reversed.
          th: เครื่องหมายของอัตราส่วนกลับกัน
  - id: b
    kind: choice
    ask:
      en: Is the column short?
      th: เป็นเสาสั้นหรือไม่
    options:
      - id: short
        when: is_short
        text:
          en: Short
          th: เสาสั้น
        explain:
          en: The ratios are {klu_r} and {klu_r_other}; both axes must pass.
          th: อัตราส่วนคือ {klu_r} และ {klu_r_other} ต้องผ่านทั้งสองแกน
      - id: slender
        when: not is_short
        text:
          en: Slender
          th: เสาชะลูด
        explain:
          en: The ratios are {klu_r} and {klu_r_other}; both axes must pass.
          th: อัตราส่วนคือ {klu_r} และ {klu_r_other} ต้องผ่านทั้งสองแกน
