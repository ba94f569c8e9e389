format: 1
title:
  en: An edge joint
  th: จุดต่อที่เสาขอบ
calculator: slab-column-joint
given:
  c1: {from: 35, to: 55, step: 5}
  c2: {from: 35, to: 55, step: 5}
  h: {from: 17, to: 22, step: 1}
  d_offset: 3
  fc: [240, 280, 320]
  Vu: {from: 14000, to: 24000, step: 1000}
  Mu: {from: 5000, to: 9000, step: 500}
require:
  - vu < 1.001 * (Vu / (b0 * (h - 3)) + (1 - gamma_f) * 100 * Mu / J_over_c)
statement:
  en: An edge column with {c1=} and {c2=} is flush with a slab {h} thick, for which $d = h - 3$ cm and {fc=}. The
    span at right angles to the edge gives {Vu=} and a hogging moment {Mu=}.
  th: เสาขอบมี {c1=} และ {c2=} ผิวเสมอขอบแผ่นพื้นหนา {h} ซึ่งมี $d = h - 3$ ซม. และ {fc=} ช่วงที่ตั้งฉากกับขอบให้
    {Vu=} และโมเมนต์ลบ {Mu=}
parts:
  - id: a
    kind: number
    result: b0
    ask:
      en: Find $b_0$.
      th: จงหา $b_0$
    hints:
      - en: Sketch the section.
        th: ลองร่างรูปหน้าตัดวิกฤต
    mistakes:
      - formula: 2 * (c1 + c2 + 2 * (h - 3))
        section: sec-7-7
        say:
          en: The section has only three sides.
          th: หน้าตัดวิกฤตมีเพียงสามด้าน
      - formula: b0 + h - 3
        section: sec-7-7
        say:
          en: At an edge, $b_1 = c_1 + d/2$.
          th: ที่เสาขอบ $b_1 = c_1 + d/2$
  - id: b
    kind: number
    result: J_over_c
    ask:
      en: Find $J/c$ for the inner face.
      th: จงหา $J/c$ สำหรับด้านใน
    hints:
      - en: The centroid is nearer the inner face.
        th: ศูนย์ถ่วงอยู่ใกล้ด้านในมากกว่า
    mistakes:
      - formula: J_over_c * (2 * c1 + h - 3) / b0
        section: sec-7-7
        say:
          en: At an edge, $c$ is not $b_1/2$.
          th: ที่เสาขอบ $c$ ไม่เท่ากับ $b_1/2$
  - id: c
    kind: number
    result: vu
    ask:
      en: Find the largest shear stress.
      th: จงหาหน่วยแรงเฉือนสูงสุด
    hints:
      - en: Add the stresses from the shear and from the moment.
        th: รวมหน่วยแรงจากแรงเฉือนกับจากโมเมนต์
    mistakes:
      - formula: Vu / (b0 * (h - 3)) + gamma_f * 100 * Mu / J_over_c
        section: sec-7-7
        say:
          en: Shear takes $\gamma_v$, not $\gamma_f$.
          th: แรงเฉือนรับส่วน $\gamma_v$ ไม่ใช่ $\gamma_f$
      - formula: Vu / (b0 * (h - 3)) + (1 - gamma_f) * Mu / J_over_c
        section: sec-7-7
        say:
          en: Put the moment in kg-cm.
          th: ต้องใช้โมเมนต์เป็น กก.-ซม.
  - id: d
    kind: choice
    ask:
      en: Is the joint adequate in shear?
      th: จุดต่อรับแรงเฉือนได้หรือไม่
    options:
      - id: 'yes'
        when: vu <= phi_vc
        text:
          en: 'Yes'
          th: ได้
        explain:
          en: That needs $v_u \le \phi v_c$.
          th: ต้องมี $v_u \le \phi v_c$
      - id: 'no'
        when: vu > phi_vc
        text:
          en: 'No'
          th: ไม่ได้
        explain:
          en: It fails if $v_u > \phi v_c$.
          th: ไม่ผ่านเมื่อ $v_u > \phi v_c$
