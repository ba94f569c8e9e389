format: 1
title:
  en: Down-rating a bent pile
  th: การลดกำลังของเสาเข็มที่โก่งงอ
example: C.4
given:
  A: 92.18
  Iy: 3650
  y: 12.5
  K: {from: 3, to: 8, step: 0.5}
  R_min: {from: 450, to: 1000, step: 50}
statement:
  en: An H 250×250 pile ({A=}, {Iy=}, {E=}) has bent about its weak axis to {R_min=}, in clay with {K=}. The allowable
    stress is {sigma_allow}.
  th: เสาเข็ม H 250×250 ({A=}, {Iy=}, {E=}) โก่งงอรอบแกนรองจนมี {R_min=} ในดินเหนียวที่มี {K=} หน่วยแรงที่ยอมให้เท่ากับ
    {sigma_allow}
parts:
  - id: a
    kind: number
    result: fb0
    ask:
      en: Find the locked-in stress.
      th: จงหาหน่วยแรงคงค้าง
    hints:
      - en: The extreme fibre is at a flange tip.
        th: ผิวนอกสุดอยู่ที่ปลายปีก
    mistakes:
      - formula: 100*fb0
        section: sec-c-3-bent
        say:
          en: Put the radius in cm.
          th: ต้องแปลงรัศมีเป็น ซม.
      - formula: 2*fb0
        section: sec-c-3-bent
        say:
          en: $y$ is half the flange width.
          th: $y$ คือครึ่งหนึ่งของความกว้างปีก
  - id: b
    kind: number
    result: P_allow
    ask:
      en: Find the load that the pile itself may carry.
      th: จงหาน้ำหนักที่ตัวเสาเข็มรับได้
    hints:
      - en: Find the long-pile buckling load, then $b$ and $c$.
        th: หาน้ำหนักวิกฤตของเสาเข็มยาว แล้วหา $b$ และ $c$
    mistakes:
      - formula: b-P_allow
        section: sec-c-3-bent
        say:
          en: Take the smaller root.
          th: ต้องใช้รากที่น้อยกว่า
      - formula: A*(sigma_allow-fb0)/1000
        section: sec-c-3-bent
        say:
          en: The load amplifies the bending stress.
          th: แรงตามแนวแกนขยายหน่วยแรงดัดด้วย
