format: 1
title:
  en: Choosing the force
  th: การเลือกแรงอัด
calculator: magnel-design
given:
  h: [80, 85, 90]
  e: {formula: h/2 - 5}
  L: {from: 14, to: 17, step: 1}
  wl: {from: 700, to: 1100, step: 100}
  wsd: {from: 400, to: 600, step: 100}
  fc: [350, 400]
  fci: 280
  R: [0.8, 0.85]
require:
  - n_min*0.9871*fp/1000 <= Pp_max
statement:
  en: A post-tensioned T-beam spans {L}, with {b=}, {bw=}, {hf=} and {h=}. Besides its own weight (2400 kg/m³) it
    carries {wsd=} and {wl=}. {fci=}, {fc=} and {R=}. At midspan {e=}. Strands of 0.9871 cm² have {fp=} after transfer.
    The section is to stay uncracked.
  th: คานรูปตัว T แบบดึงทีหลังช่วง {L} มี {b=}, {bw=}, {hf=} และ {h=} นอกจากน้ำหนักตัวเอง (2400 กก./ม.³) ยังรับ
    {wsd=} และ {wl=} ให้ {fci=}, {fc=} และ {R=} ที่กลางช่วง {e=} ลวดเกลียวเส้นละ 0.9871 ซม.² มี {fp=} หลังถ่ายแรง
    ต้องการให้หน้าตัดไม่แตกร้าว
parts:
  - id: a
    kind: number
    result: Sb_req
    ask:
      en: What bottom section modulus is required?
      th: ต้องการโมดูลัสหน้าตัดของผิวล่างเท่าใด
    hints:
      - en: The tendon is draped, so the self-weight helps.
        th: ลวดเป็นแนวโค้ง น้ำหนักตัวเองจึงช่วยได้
    mistakes:
      - using:
          fci: fc
        section: sec-11-2
        say:
          en: At transfer the strength is $f'_{ci}$.
          th: ขณะถ่ายแรงต้องใช้ $f'_{ci}$
  - id: b
    kind: number
    result: Pe_min
    ask:
      en: Find the least effective force.
      th: จงหาแรงอัดประสิทธิผลน้อยที่สุด
    hints:
      - en: Hold the soffit to a tension of $1.6\sqrt{f'_c}$.
        th: ให้หน่วยแรงดึงที่ผิวล่างเท่ากับ $1.6\sqrt{f'_c}$
    mistakes:
      - formula: Pe_min/R
        section: sec-11-9
        say:
          en: That is the force at transfer.
          th: ค่านี้คือแรงอัดขณะถ่ายแรง
  - id: c
    kind: number
    result: n_min
    ask:
      en: How many strands does that need?
      th: ต้องใช้ลวดเกลียวกี่เส้น
    hints:
      - en: Each gives $R\,f_p$ times its area. Round up.
        th: แต่ละเส้นให้แรง $R\,f_p$ คูณพื้นที่ แล้วปัดขึ้น
  - id: d
    kind: number
    result: Pp_max
    ask:
      en: Find the greatest $P_p$ that midspan can take at this eccentricity.
      th: จงหา $P_p$ มากที่สุดที่กลางช่วงรับได้ที่ระยะเยื้องศูนย์นี้
    hints:
      - en: Try both fibres at transfer.
        th: ตรวจสอบทั้งสองผิวขณะถ่ายแรง
