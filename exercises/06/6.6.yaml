format: 1
title:
  en: A composite beam
  th: คานเชิงประกอบ
calculator: composite-interface
given:
  Vu: {from: 26000, to: 50000, step: 1000}
  bv: [30, 35]
  d: {from: 45, to: 60, step: 5}
  fc: [280, 320, 350]
  bar: DB16
require:
  - ok
  - vuh > 20
statement:
  en: A slab is cast on a precast beam whose top is roughened to 6 mm. The section has {bv=}, {d=}, {fc=} and {fy=},
    and carries {Vu=}. The concrete is of normal weight.
  th: หล่อแผ่นพื้นทับคานสำเร็จรูปที่ทำผิวบนหยาบลึก 6 มม. หน้าตัดมี {bv=}, {d=}, {fc=} และ {fy=} รับ {Vu=} ใช้คอนกรีตน้ำหนักปกติ
parts:
  - id: a
    kind: number
    result: vuh
    ask:
      en: Find the factored horizontal shear stress.
      th: จงหาหน่วยแรงเฉือนประลัยในแนวนอน
    hints:
      - en: Divide by $b_v d$.
        th: หารด้วย $b_v d$
    mistakes:
      - formula: vuh / 0.85
        section: sec-6-5
        say:
          en: $\phi$ belongs with the strength, not with this stress.
          th: $\phi$ ใช้กับกำลัง ไม่ใช่กับหน่วยแรงนี้
  - id: b
    kind: choice
    ask:
      en: Which rule gives the ties?
      th: ต้องหาเหล็กยึดด้วยข้อกำหนดใด
    options:
      - id: both
        when: regime == 2
        text:
          en: Rough surface and ties together
          th: ผิวหยาบร่วมกับเหล็กยึด
        explain:
          en: That holds up to $\phi\,35\,b_v d$.
          th: ใช้ได้จนถึง $\phi\,35\,b_v d$
      - id: friction
        when: regime == 3
        text:
          en: Shear friction
          th: แรงเฉือนเสียดทาน
        explain:
          en: That is needed above $\phi\,35\,b_v d$.
          th: ต้องใช้เมื่อเกิน $\phi\,35\,b_v d$
  - id: c
    kind: number
    result: Av
    ask:
      en: Find the ties that horizontal shear needs in each metre.
      th: จงหาเหล็กยึดต่อเมตรที่ต้องการสำหรับแรงเฉือนในแนวนอน
    hints:
      - en: One metre of interface has an area of $100\,b_v$.
        th: ผิวสัมผัสยาวหนึ่งเมตรมีพื้นที่ $100\,b_v$
    mistakes:
      - formula: Av * d / 100
        section: sec-6-5
        say:
          en: $\rho_v$ is on $100\,b_v$ for one metre, not on $b_v d$.
          th: $\rho_v$ ต่อหนึ่งเมตรคิดบนพื้นที่ $100\,b_v$ ไม่ใช่ $b_v d$
      - formula: Av + 100 * (Vu / 0.85 - 0.53 * sqrt(fc) * bv * d) / (fy * d)
        section: sec-6-5
        say:
          en: Do not add the steel for vertical shear.
          th: ไม่ต้องบวกเหล็กรับแรงเฉือนในแนวดิ่ง
