format: 1
title:
  en: Which limit governs?
  th: ขีดจำกัดใดควบคุม
calculator: shear-section
given:
  Vu: {from: 16000, to: 40000, step: 1000}
  s: [10, 12.5, 15, 20]
  bar: DB10
  bw: [25, 30]
  h: {from: 50, to: 65, step: 5}
  d: {formula: h - 6}
  fc: [210, 240, 280, 320]
require:
  - phiVs < phiVs_max
  - Vu < phiVc + phiVs_max
statement:
  en: A beam has {bw=}, {h=}, {d=} and {fc=}, with two-legged DB10 stirrups at {s} and {fy=}. It carries {Vu=}.
  th: คานมี {bw=}, {h=}, {d=} และ {fc=} ใช้เหล็กลูกตั้ง DB10 สองขา ระยะเรียง {s} และ {fy=} รับ {Vu=}
parts:
  - id: a
    kind: number
    result: phiVn
    ask:
      en: Find $\phi V_n$.
      th: จงหา $\phi V_n$
    hints:
      - en: Add the shares of the concrete and the stirrups.
        th: รวมกำลังของคอนกรีตกับของเหล็กลูกตั้ง
    mistakes:
      - formula: phiVc + phiVs / 2
        section: sec-6-4-design
        say:
          en: Count both legs in $A_v$.
          th: ต้องนับทั้งสองขาใน $A_v$
      - formula: phiVn / 0.85
        section: sec-6-1
        say:
          en: That is $V_n$. Multiply by $\phi$.
          th: ค่านี้คือ $V_n$ ต้องคูณด้วย $\phi$
  - id: b
    kind: number
    result: s_max
    ask:
      en: Find the widest spacing allowed at this shear, apart from strength.
      th: จงหาระยะเรียงมากที่สุดที่ยอมให้ที่แรงเฉือนนี้ โดยไม่นับเงื่อนไขด้านกำลัง
    hints:
      - en: Compare the $V_s$ required with $1.1\sqrt{f'_c}\,b_w d$.
        th: เปรียบเทียบ $V_s$ ที่ต้องการกับ $1.1\sqrt{f'_c}\,b_w d$
    mistakes:
      - formula: d / 2
        section: sec-6-4-limits
        say:
          en: $V_s$ is high enough to halve the limit.
          th: $V_s$ สูงจนขีดจำกัดลดลงครึ่งหนึ่ง
      - formula: d / 4
        section: sec-6-4-limits
        say:
          en: 'Test $V_s$, not $V_u$: the limit is not halved here.'
          th: ต้องตรวจสอบด้วย $V_s$ ไม่ใช่ $V_u$ ข้อนี้ขีดจำกัดไม่ลดลง
      - formula: pi / 2 * fy / (3.5 * bw)
        section: sec-6-4-limits
        say:
          en: Take the least of the limits, not the largest.
          th: ต้องใช้ค่าน้อยที่สุดของขีดจำกัด ไม่ใช่ค่ามากที่สุด
  - id: c
    kind: choice
    ask:
      en: Are the stirrups acceptable?
      th: เหล็กลูกตั้งนี้ใช้ได้หรือไม่
    options:
      - id: 'yes'
        when: ok
        text:
          en: 'Yes'
          th: ใช้ได้
        explain:
          en: Both strength and spacing must pass.
          th: ต้องผ่านทั้งกำลังและระยะเรียง
      - id: 'no'
        when: not ok
        text:
          en: 'No'
          th: ใช้ไม่ได้
        explain:
          en: One failed check, of strength or of spacing, is enough.
          th: ไม่ผ่านเพียงข้อเดียว ไม่ว่ากำลังหรือระยะเรียง ก็ใช้ไม่ได้
