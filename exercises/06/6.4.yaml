format: 1
title:
  en: Axial tension
  th: แรงดึงตามแนวแกน
example: '6.2'
given:
  bw: [25, 30]
  h: [45, 50, 55]
  d: {formula: h - 6}
  fc: [210, 240, 280, 320]
  lam: 1
  VD: {from: 5000, to: 8000, step: 500}
  VL: {from: 3000, to: 6000, step: 500}
  ND: -1000
  NL: {from: -12000, to: -5000, step: 1000}
statement:
  en: A beam of ordinary concrete has {bw=}, {h=}, {d=} and {fc=}. Its service forces are {VD=}, {VL=}, {ND=} and
    {NL=}, tension being negative. The stirrups are two-legged RB9 with {fy=}.
  th: คานคอนกรีตปกติมี {bw=}, {h=}, {d=} และ {fc=} แรงใช้งานคือ {VD=}, {VL=}, {ND=} และ {NL=} โดยแรงดึงเป็นลบ ใช้เหล็กลูกตั้ง
    RB9 สองขา {fy=}
parts:
  - id: a
    kind: number
    result: phiVc
    ask:
      en: Find $\phi V_c$.
      th: จงหา $\phi V_c$
    hints:
      - en: Factor the axial force, and divide it by $A_g$.
        th: หาแรงประลัยตามแนวแกนแล้วหารด้วย $A_g$
    mistakes:
      - formula: 0.4505 * (1 - 0.029 * Nu / (bw * h)) * sqrt(fc) * bw * d
        section: sec-6-3-axial
        say:
          en: Tension is negative, and lowers $V_c$.
          th: แรงดึงเป็นลบและทำให้ $V_c$ ลดลง
      - formula: 0.4505 * (1 + 0.0071 * Nu / (bw * h)) * sqrt(fc) * bw * d
        section: sec-6-3-axial
        say:
          en: 0.0071 is for compression. Tension has 0.029.
          th: 0.0071 ใช้กับแรงอัด แรงดึงใช้ 0.029
      - formula: 0.4505 * (1 + 0.029 * Nu / (bw * d)) * sqrt(fc) * bw * d
        section: sec-6-3-axial
        say:
          en: Divide by $A_g$, not by $b_w d$.
          th: ต้องหารด้วย $A_g$ ไม่ใช่ $b_w d$
  - id: b
    kind: number
    result: s_req
    ask:
      en: Find the spacing that strength requires.
      th: จงหาระยะเรียงตามกำลัง
    hints:
      - en: Use the reduced $\phi V_c$.
        th: ใช้ $\phi V_c$ ที่ลดลงแล้ว
    mistakes:
      - using:
          ND: '0'
          NL: '0'
        section: sec-6-3-axial
        say:
          en: You ignored the tension.
          th: ไม่ได้คิดผลของแรงดึง
