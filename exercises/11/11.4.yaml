format: 1
title:
  en: Strength with bonded strand
  th: กำลังของหน้าตัดที่ลวดยึดเหนี่ยว
example: '11.3'
given:
  b: [25, 30, 35]
  dp: {from: 45, to: 65, step: 5}
  fc: [350, 420]
  fpy_ratio: [0.85, 0.9]
  n_strands: {from: 5, to: 8, step: 1}
require:
  - under_reinforced
statement:
  en: A rectangle with {b=} and {fc=} has {n_strands} bonded strands of {A_strand} at {dp=}. {fpu=}, {fpy_ratio=},
    and $f_{se} > 0.5f_{pu}$.
  th: หน้าตัดสี่เหลี่ยม {b=} และ {fc=} มีลวดเกลียวยึดเหนี่ยว {n_strands} เส้น เส้นละ {A_strand} ที่ {dp=} โดย {fpu=},
    {fpy_ratio=} และ $f_{se} > 0.5f_{pu}$
parts:
  - id: a
    kind: number
    result: fps
    ask:
      en: Find $f_{ps}$.
      th: จงหา $f_{ps}$
    hints:
      - en: You need $\gamma_p$, $\beta_1$ and $\rho_p$.
        th: ต้องหา $\gamma_p$, $\beta_1$ และ $\rho_p$
    mistakes:
      - using:
          fpy_ratio: round(1.75-fpy_ratio, 2)
        section: sec-11-5
        say:
          en: That $\gamma_p$ is for the other type of strand.
          th: $\gamma_p$ ที่ใช้เป็นของลวดอีกชนิดหนึ่ง
      - formula: fpu-(fpu-fps)*omega_max/0.306
        section: sec-11-5
        say:
          en: $\beta_1$ is less than 0.85 for this concrete.
          th: คอนกรีตนี้มี $\beta_1$ น้อยกว่า 0.85
  - id: b
    kind: number
    result: phi_Mn
    ask:
      en: Find the design strength.
      th: จงหากำลังดัดออกแบบ
    hints:
      - en: Find $a$, and check the index.
        th: หา $a$ และตรวจสอบดัชนี
    mistakes:
      - formula: Mn
        section: sec-11-5
        say:
          en: $\phi$ is missing.
          th: ลืมคูณ $\phi$
      - formula: phi_Mn*fpu/fps*(dp-a*fpu/fps/2)/(dp-a/2)
        section: sec-11-5
        say:
          en: The tendons reach $f_{ps}$, not $f_{pu}$.
          th: หน่วยแรงในลวดคือ $f_{ps}$ ไม่ใช่ $f_{pu}$
  - id: c
    kind: formula
    result: fps
    ask:
      en: Write the formula for $f_{ps}$ that you used.
      th: จงเขียนสูตรของ $f_{ps}$ ที่ใช้
    hints:
      - en: It starts from $f_{pu}$, and falls with the amount of steel.
        th: เริ่มจาก $f_{pu}$ แล้วลดลงตามปริมาณเหล็ก
    mistakes:
      - formula: fpu*(1 - gammap*beta1*rhop*fpu/fc)
        section: sec-11-5-formulas
        say:
          en: $\beta_1$ divides.
          th: $\beta_1$ ต้องเป็นตัวหาร
