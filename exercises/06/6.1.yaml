format: 1
title:
  en: The concrete's share
  th: ส่วนที่คอนกรีตรับ
calculator: concrete-shear
given:
  Nu: 0
  bw: {from: 20, to: 40, step: 5}
  h: {from: 40, to: 70, step: 5}
  d: {formula: h - 6}
  fc: [210, 240, 280, 320]
  lam: [0.75, 0.85]
  Vu: {from: 2000, to: 9000, step: 500}
statement:
  en: A beam of lightweight concrete has {bw=}, {h=}, {d=}, {fc=} and {lam=}. It carries {Vu=} and no axial force.
    Use the simple equation.
  th: คานคอนกรีตมวลเบามี {bw=}, {h=}, {d=}, {fc=} และ {lam=} รับ {Vu=} โดยไม่มีแรงตามแนวแกน ให้ใช้สมการอย่างง่าย
parts:
  - id: a
    kind: number
    result: phiVc
    ask:
      en: Find $\phi V_c$.
      th: จงหา $\phi V_c$
    hints:
      - en: $V_c = 0.53\lambda\sqrt{f'_c}\,b_w d$, and $\phi$ = 0.85.
        th: $V_c = 0.53\lambda\sqrt{f'_c}\,b_w d$ และ $\phi$ = 0.85
    mistakes:
      - formula: phiVc / lam
        section: sec-6-2
        say:
          en: You left out $\lambda$.
          th: ลืมคูณ $\lambda$
      - formula: phiVc / sqrt(lam)
        section: sec-6-2
        say:
          en: $\lambda$ stands outside the root.
          th: $\lambda$ ต้องอยู่นอกเครื่องหมายราก
      - formula: phiVc * 0.9 / 0.85
        section: sec-6-1
        say:
          en: For shear $\phi$ is 0.85, not 0.90.
          th: สำหรับแรงเฉือน $\phi$ เท่ากับ 0.85 ไม่ใช่ 0.90
      - formula: phiVc * h / d
        section: sec-6-3
        say:
          en: Use $d$, not $h$.
          th: ต้องใช้ $d$ ไม่ใช่ $h$
      - formula: phiVc * 2
        section: sec-6-3
        say:
          en: 1.06 is for punching. A beam has 0.53.
          th: 1.06 ใช้กับแรงเฉือนทะลุ คานใช้ 0.53
      - formula: phiVc * 2 / 0.53
        section: sec-6-3
        say:
          en: The coefficient 2 belongs to psi.
          th: สัมประสิทธิ์ 2 ใช้กับหน่วย psi
      - formula: phiVc * sqrt(fc)
        section: sec-6-3
        say:
          en: Take the root of $f'_c$.
          th: ต้องถอดรากที่สองของ $f'_c$
  - id: b
    kind: choice
    ask:
      en: What stirrups does it need?
      th: คานนี้ต้องการเหล็กลูกตั้งอย่างไร
    options:
      - id: none
        when: Vu <= phiVc / 2
        text:
          en: None
          th: ไม่ต้องใช้
        explain:
          en: That needs $V_u \le \phi V_c/2$.
          th: ใช้ได้เมื่อ $V_u \le \phi V_c/2$
      - id: least
        when: Vu > phiVc / 2 and Vu <= phiVc
        text:
          en: The minimum
          th: ปริมาณน้อยที่สุด
        explain:
          en: That is for $V_u$ between $\phi V_c/2$ and $\phi V_c$.
          th: ใช้เมื่อ $V_u$ อยู่ระหว่าง $\phi V_c/2$ กับ $\phi V_c$
      - id: designed
        when: Vu > phiVc
        text:
          en: Stirrups by calculation
          th: ตามการคำนวณ
        explain:
          en: That is for $V_u > \phi V_c$.
          th: ใช้เมื่อ $V_u > \phi V_c$
