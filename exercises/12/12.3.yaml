format: 1
title:
  en: The simple method
  th: วิธีอย่างง่าย
example: '12.1'
given:
  L: [16, 17, 18]
  x1: {from: 2, to: 3, step: 0.25}
  d_end: [50, 55]
  lam: 0.85
  fc: [320, 350, 400]
  wl: {from: 900, to: 1300, step: 100}
statement:
  en: A pretensioned tee spans {L}, with {bw=}, a precast depth {h=}, a topping of {t_top}, {fc=} and {lam=}. Its strands lie {d_end}
    below the precast top at the supports and {d_mid} at midspan, where they are harped. It carries {wd=}, all its own weight included, and {wl=},
    and $f_{se} > 0.4f_{pu}$. Work at {x1} from the support.
  th: คานรูปตัวทีแบบดึงก่อนช่วง {L} มี {bw=} ส่วนหล่อสำเร็จลึก {h=} คอนกรีตทับหน้า {t_top}, {fc=} และ {lam=} ลวดอยู่ต่ำกว่าผิวบนของคานหล่อสำเร็จ
    {d_end} ที่จุดรองรับ และ {d_mid} ที่กลางช่วงซึ่งเป็นจุดหักมุม รับ {wd=} ซึ่งรวมน้ำหนักตัวเองทั้งหมดแล้ว และ {wl=} โดย $f_{se} > 0.4f_{pu}$ ให้คิดที่ระยะ
    {x1} จากจุดรองรับ
parts:
  - id: a
    kind: number
    result: Vu_1
    ask:
      en: Find the factored shear.
      th: จงหาแรงเฉือนประลัย
    hints:
      - en: $V_u = w_u (L/2 - x)$.
        th: $V_u = w_u (L/2 - x)$
  - id: b
    kind: number
    result: Vc_1
    ask:
      en: Find $V_c$ by the simple method.
      th: จงหา $V_c$ ด้วยวิธีอย่างง่าย
    hints:
      - en: There are two depths, $d_p$ and $d$. Check the bounds.
        th: มีความลึกสองค่าคือ $d_p$ และ $d$ และต้องตรวจสอบขอบเขต
    mistakes:
      - using:
          lam: '1'
        section: sec-12-1
        say:
          en: 'The concrete is lightweight: multiply the root by $\lambda$.'
          th: เป็นคอนกรีตมวลเบา ต้องคูณรากที่สองด้วย $\lambda$
      - formula: (0.16*lam*sqrt(fc)+49*Vu_1*0.8*(h+t_top)/(100*Mu_1))*bw*0.8*(h+t_top)
        section: sec-12-2-simple
        say:
          en: The ratio uses the real $d_p$, never $0.8h$.
          th: อัตราส่วนต้องใช้ $d_p$ จริง ไม่ใช่ $0.8h$
      - using:
          t_top: '0'
        section: sec-12-1
        say:
          en: The topping counts in both $h$ and $d_p$.
          th: ต้องรวมคอนกรีตทับหน้าทั้งใน $h$ และ $d_p$
