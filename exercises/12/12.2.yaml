format: 1
title:
  en: The joint under a topping
  th: รอยต่อใต้คอนกรีตทับหน้า
calculator: topping-shear
given:
  Vu: {from: 8, to: 20, step: 1}
  bv: [40, 50, 60, 80]
  H: [50, 55, 60, 65]
  dp: {formula: H - 18}
require:
  - abs(Vu - phi_Vnh) > 0.3
statement:
  en: A precast beam and its topping are {H} deep, and touch over {bv=}. The joint is clean and roughened. At the
    critical section {dp=} and {Vu=}.
  th: คานหล่อสำเร็จรวมคอนกรีตทับหน้าลึก {H} มีผิวสัมผัส {bv=} ซึ่งสะอาดและทำผิวหยาบ ที่หน้าตัดวิกฤต {dp=} และ {Vu=}
parts:
  - id: a
    kind: number
    result: phi_Vnh
    ask:
      en: Find the design strength of the joint without ties.
      th: จงหากำลังออกแบบของรอยต่อเมื่อไม่มีเหล็กยึด
    hints:
      - en: First find $d$.
        th: หา $d$ ก่อน
    mistakes:
      - formula: phi_Vnh*dp/(0.8*H)
        section: sec-12-1
        say:
          en: $d$ need not be less than $0.8h$.
          th: $d$ ไม่จำเป็นต้องน้อยกว่า $0.8h$
      - formula: phi_Vnh/0.85
        section: sec-12-4
        say:
          en: $\phi$ is missing.
          th: ลืมคูณ $\phi$
  - id: b
    kind: choice
    ask:
      en: Are ties needed?
      th: ต้องมีเหล็กยึดหรือไม่
    options:
      - id: 'yes'
        when: Vu > phi_Vnh
        text:
          en: 'Yes'
          th: ต้องมี
        explain:
          en: $V_u > \phi V_{nh}$.
          th: $V_u > \phi V_{nh}$
      - id: 'no'
        when: Vu <= phi_Vnh
        text:
          en: 'No'
          th: ไม่ต้องมี
        explain:
          en: $V_u \le \phi V_{nh}$.
          th: $V_u \le \phi V_{nh}$
  - id: c
    kind: design
    choose:
      bv: {from: 20, to: 120, step: 5}
    cost: bv
    ask:
      en: Propose the narrowest contact, in steps of 5 cm, that needs no ties.
      th: จงเสนอความกว้างของผิวสัมผัสที่แคบที่สุดซึ่งไม่ต้องมีเหล็กยึด โดยปรับทีละ 5 ซม.
    hints:
      - en: Solve $V_u = \phi V_{nh}$ for $b_v$.
        th: แก้สมการ $V_u = \phi V_{nh}$ หา $b_v$
