format: 1
title:
  en: An edge beam
  th: คานขอบ
calculator: slab-beam-stiffness
given:
  hb: {from: 65, to: 85, step: 5}
  bw: {from: 25, to: 40, step: 5}
  h: {from: 12, to: 15, step: 1}
  span: {from: 5, to: 7, step: 0.5}
  width: {from: 2.5, to: 3.5, step: 0.25}
require:
  - hb > 5 * h
statement:
  en: An edge beam with {bw=} and {hb=} spans {span}, and is cast with a slab {h} thick. The slab that belongs to
    it is {width} wide.
  th: คานขอบมี {bw=} และ {hb=} ช่วงยาว {span} หล่อเป็นเนื้อเดียวกับแผ่นพื้นหนา {h} แผ่นพื้นที่เป็นของคานนี้กว้าง
    {width}
parts:
  - id: a
    kind: number
    result: alpha
    ask:
      en: Find $\alpha$.
      th: จงหา $\alpha$
    hints:
      - en: The effective beam is an L.
        th: หน้าตัดคานประสิทธิผลเป็นรูปตัวแอล
    mistakes:
      - formula: alpha / f
        section: sec-7-3
        say:
          en: Include the flange.
          th: ต้องรวมปีกคานด้วย
  - id: b
    kind: number
    result: C
    ask:
      en: Find $C$.
      th: จงหา $C$
    hints:
      - en: Try both divisions, with $x$ the shorter side.
        th: ลองแบ่งทั้งสองแบบ โดยให้ $x$ เป็นด้านสั้น
    mistakes:
      - formula: min(C_web, C_flange)
        section: sec-7-3
        say:
          en: Take the larger of the two.
          th: ต้องใช้ค่าที่มากกว่า
      - formula: C + (hb - 5 * h) * h^3 / 3
        section: sec-7-3
        say:
          en: The overhang is limited to $4h$.
          th: ส่วนยื่นของปีกต้องไม่เกิน $4h$
  - id: c
    kind: number
    result: beta_t
    ask:
      en: Find $\beta_t$.
      th: จงหา $\beta_t$
    hints:
      - en: Here the slab is as wide as the beam's span.
        th: ในที่นี้แผ่นพื้นกว้างเท่ากับช่วงของคาน
    mistakes:
      - formula: 2 * beta_t
        section: sec-7-3
        say:
          en: Divide by $2I_s$.
          th: ต้องหารด้วย $2I_s$
