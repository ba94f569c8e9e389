format: 1
title:
  en: Size the web and its stirrups
  th: เลือกขนาดเอวคานและเหล็กลูกตั้ง
calculator: shear-section
given:
  Vu: {from: 28000, to: 44000, step: 2000}
  h: [50, 55, 60]
  d: {formula: h - 6}
  fc: [210, 240, 280]
  fy: 4000
  bar: DB12
statement:
  en: A beam with {h=}, {d=} and {fc=} must carry {Vu=} at its critical section. Its stirrups are two-legged DB12
    with {fy=}.
  th: คานมี {h=}, {d=} และ {fc=} ต้องรับ {Vu=} ที่หน้าตัดวิกฤต ใช้เหล็กลูกตั้ง DB12 สองขา {fy=}
parts:
  - id: a
    kind: design
    choose:
      bw: {from: 20, to: 40, step: 5}
      s: {from: 7.5, to: 20, step: 2.5}
    cost: bw*h + 120*area(bar)*(bw + h)/s
    ask:
      en: Propose the width of the web and the spacing of the stirrups, both in cm.
      th: จงเสนอความกว้างเอวคานและระยะเรียงเหล็กลูกตั้ง เป็น ซม. ทั้งสองค่า
    hints:
      - en: A narrow web raises $V_s$, which may halve the widest spacing or crush the web.
        th: เอวคานที่แคบทำให้ $V_s$ สูงขึ้น ระยะเรียงมากที่สุดจึงอาจลดลงครึ่งหนึ่ง หรือเอวคานอาจถูกอัดแตก
