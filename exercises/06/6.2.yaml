format: 1
title:
  en: Stirrups for a simple beam
  th: เหล็กลูกตั้งของคานช่วงเดียว
example: '6.1'
given:
  L: {from: 6, to: 9, step: 0.5}
  wu: {from: 5000, to: 8000, step: 250}
  bw: [25, 30]
  d: {from: 44, to: 59, step: 5}
  fc: [210, 240, 280, 320]
  fy: 2400
  bar: RB9
require:
  - ok
  - phiVs_req > 4000
statement:
  en: A simple beam on bearings has {L=}, {bw=}, {d=} and {fc=}, and carries {wu=}. Its stirrups are two-legged
    RB9 with {fy=}. Ignore the width of the supports.
  th: คานช่วงเดียววางบนแผ่นรอง มี {L=}, {bw=}, {d=} และ {fc=} รับ {wu=} ใช้เหล็กลูกตั้ง RB9 สองขา {fy=} ไม่คิดความกว้างของจุดรองรับ
parts:
  - id: a
    kind: number
    result: Vu_d
    ask:
      en: Find the shear at the critical section.
      th: จงหาแรงเฉือนที่หน้าตัดวิกฤต
    hints:
      - en: The reaction presses on the end of the beam.
        th: แรงปฏิกิริยาอัดปลายคาน
    mistakes:
      - formula: wu * L / 2
        section: sec-6-1
        say:
          en: That is the shear at the support. Move in by $d$.
          th: ค่านี้คือแรงเฉือนที่จุดรองรับ ต้องเลื่อนเข้ามาเป็นระยะ $d$
  - id: b
    kind: number
    result: s_req
    ask:
      en: Find the spacing that strength requires there.
      th: จงหาระยะเรียงตามกำลังที่หน้าตัดนั้น
    hints:
      - en: The stirrups carry $V_u - \phi V_c$.
        th: เหล็กลูกตั้งรับ $V_u - \phi V_c$
    mistakes:
      - formula: s_req / 2
        section: sec-6-4-design
        say:
          en: Count both legs in $A_v$.
          th: ต้องนับทั้งสองขาใน $A_v$
      - formula: s_req * phiVs_req / Vu_d
        section: sec-6-4-design
        say:
          en: The concrete carries $\phi V_c$ of the shear.
          th: คอนกรีตช่วยรับแรงเฉือน $\phi V_c$
      - formula: s_req / 0.85
        section: sec-6-4-design
        say:
          en: '$V_u - \phi V_c$ is $\phi V_s$: divide it by $\phi$.'
          th: $V_u - \phi V_c$ คือ $\phi V_s$ ต้องหารด้วย $\phi$
      - formula: s_req * 0.85
        section: sec-6-4-design
        say:
          en: You applied $\phi$ twice.
          th: ใช้ $\phi$ ซ้ำสองครั้ง
      - formula: s_req / 0.85 * phiVs_req / (Vu_d - phiVc / 0.85)
        section: sec-6-4-design
        say:
          en: You left out $\phi$ altogether.
          th: ไม่ได้ใช้ $\phi$ เลย
  - id: c
    kind: number
    result: x_m
    ask:
      en: How far from the support must stirrups continue?
      th: ต้องใส่เหล็กลูกตั้งไปไกลจากจุดรองรับเท่าใด
    hints:
      - en: Think of the minimum steel.
        th: นึกถึงข้อกำหนดปริมาณเหล็กน้อยที่สุด
    mistakes:
      - formula: x_c
        section: sec-6-4-layout
        say:
          en: They continue until the shear is $\phi V_c/2$.
          th: ต้องใส่ต่อไปจนแรงเฉือนเหลือ $\phi V_c/2$
  - id: d
    kind: formula
    result: x_m
    ask:
      en: Write the formula for that distance, with $V_0$ for the shear at the support.
      th: จงเขียนสูตรของระยะนั้น เมื่อ $V_0$ คือแรงเฉือนที่จุดรองรับ
    hints:
      - en: The shear falls by $w_u$ in each unit of length.
        th: แรงเฉือนลดลง $w_u$ ต่อหนึ่งหน่วยความยาว
    mistakes:
      - formula: (V0 - phiVc)/wu
        section: sec-6-4-layout
        say:
          en: They continue until the shear is $\phi V_c/2$.
          th: ต้องใส่ต่อไปจนแรงเฉือนเหลือ $\phi V_c/2$
