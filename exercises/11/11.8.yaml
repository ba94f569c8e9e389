format: 1
title:
  en: Design the tendon
  th: ออกแบบลวดอัดแรง
calculator: magnel-design
given:
  h: [80, 85]
  L: [14, 15, 16]
  wl: {from: 700, to: 1000, step: 100}
  wsd: [400, 500]
  fci: [280, 300]
statement:
  en: A post-tensioned T-beam spans {L}, with {b=}, {bw=}, {hf=} and {h=}. Besides its own weight (2400 kg/m³) it
    carries {wsd=} and {wl=}. {fci=}, {fc=} and {R=}. Grouted grade 270 low-relaxation strands of 0.9871 cm² have
    {fp=} after transfer. They lie on a parabola, at the centroid over the supports and at least {cover} above the
    soffit. The section is to stay uncracked.
  th: คานรูปตัว T แบบดึงทีหลังช่วง {L} มี {b=}, {bw=}, {hf=} และ {h=} นอกจากน้ำหนักตัวเอง (2400 กก./ม.³) ยังรับ
    {wsd=} และ {wl=} ให้ {fci=}, {fc=} และ {R=} ใช้ลวดเกลียวคลายแรงดึงต่ำเกรด 270 เส้นละ 0.9871 ซม.² แบบอัดน้ำปูน
    มี {fp=} หลังถ่ายแรง ลวดวางเป็นพาราโบลา ผ่านเซนทรอยด์ที่จุดรองรับ และสูงจากท้องคานอย่างน้อย {cover} ต้องการให้หน้าตัดไม่แตกร้าว
parts:
  - id: a
    kind: design
    choose:
      n: {from: 6, to: 13, step: 1}
      e: [30, 33, 36, 39]
    cost: n
    ask:
      en: Propose the number of strands and the eccentricity at midspan. Use as few strands as you can.
      th: จงเสนอจำนวนลวดเกลียวและระยะเยื้องศูนย์ที่กลางช่วง โดยใช้ลวดให้น้อยที่สุด
    hints:
      - en: Put the tendon as low as it fits, find the least force, then check transfer and strength.
        th: วางลวดให้ต่ำที่สุดเท่าที่ทำได้ หาแรงอัดน้อยที่สุด แล้วตรวจสอบขณะถ่ายแรงและกำลังดัด
