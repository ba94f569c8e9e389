format: 1
title:
  en: Punching with a moment
  th: แรงเฉือนทะลุร่วมกับโมเมนต์
calculator: prestressed-punching
given:
  Vu: {from: 40, to: 60, step: 2}
  Mu: {from: 3, to: 6, step: 0.5}
  fpc: [10, 12, 15]
  h: [18, 20, 22]
  c1: [50, 60]
  c2: [35, 40]
require:
  - abs(vu/phi_vc - 1) > 0.02
statement:
  en: An interior column, {c1} along the span by {c2}, takes {Vu=} and {Mu=} from a slab with {h=}, {fc=} and {fpc=}.
    Take $d = 0.8h$ and $V_p = 0$.
  th: เสาภายในมีด้านตามแนวช่วง {c1} และด้านขวาง {c2} รับ {Vu=} และ {Mu=} จากแผ่นพื้นที่มี {h=}, {fc=} และ {fpc=}
    ให้ใช้ $d = 0.8h$ และ $V_p = 0$
parts:
  - id: a
    kind: number
    result: vu
    ask:
      en: Find the largest shear stress.
      th: จงหาหน่วยแรงเฉือนสูงสุด
    hints:
      - en: The moment must be in kg-cm.
        th: ต้องใช้โมเมนต์ในหน่วย กก.-ซม.
    mistakes:
      - formula: v_direct
        section: sec-13-7
        say:
          en: Add the stress from the unbalanced moment.
          th: ต้องรวมหน่วยแรงจากโมเมนต์ไม่สมดุล
      - formula: v_direct+(vu-v_direct)*(1-gamma_v)/gamma_v
        section: sec-13-7
        say:
          en: Shear takes the share $1 - \gamma_f$.
          th: แรงเฉือนรับสัดส่วน $1 - \gamma_f$
  - id: b
    kind: number
    result: phi_vc
    ask:
      en: Find $\phi v_c$.
      th: จงหา $\phi v_c$
    hints:
      - en: $\beta_p$ has a cap.
        th: $\beta_p$ มีค่าสูงสุด
    mistakes:
      - formula: 0.85*(0.27*(32*h/b0+1.5)*sqrt(fc)+0.3*fpc)
        section: sec-13-7
        say:
          en: $\beta_p$ cannot exceed 0.93.
          th: $\beta_p$ ต้องไม่เกิน 0.93
      - formula: phi_vc/0.85
        section: sec-13-7
        say:
          en: Multiply by $\phi$.
          th: ต้องคูณด้วย $\phi$
  - id: c
    kind: choice
    ask:
      en: Does the slab resist punching?
      th: แผ่นพื้นต้านแรงเฉือนทะลุได้หรือไม่
    options:
      - id: 'yes'
        when: ok
        text:
          en: 'Yes'
          th: ได้
        explain:
          en: $v_u$ is within $\phi v_c$.
          th: $v_u$ ไม่เกิน $\phi v_c$
      - id: 'no'
        when: not ok
        text:
          en: 'No'
          th: ไม่ได้
        explain:
          en: $v_u$ exceeds $\phi v_c$.
          th: $v_u$ เกิน $\phi v_c$
