format: 1
title:
  en: Punching at an interior column
  th: แรงเฉือนทะลุที่เสาภายใน
example: '7.1'
given:
  l1: {from: 5, to: 6.5, step: 0.25}
  l2: {from: 4, to: 5, step: 0.25}
  c1: [70, 80, 90]
  c2: [25, 30]
  h: {from: 18, to: 22, step: 1}
  wSD: {from: 100, to: 200, step: 25}
  wL: {from: 200, to: 400, step: 50}
  fc: [240, 280, 320]
statement:
  en: A flat plate has {l1=}, {l2=} and {h=}, on columns {c1} by {c2}, with no edge beams. Besides its own weight
    (2400 kg/m³) it carries partitions of {wSD} and a live load of {wL}. Take $d = h - 3$ cm and {fc=}.
  th: แผ่นพื้นไร้คานท้องเรียบมี {l1=}, {l2=} และ {h=} วางบนเสาขนาด {c1} × {c2} ไม่มีคานขอบ นอกจากน้ำหนักตัวเอง (2400
    กก./ม.³) ยังรับน้ำหนักผนังกั้นห้อง {wSD} และน้ำหนักบรรทุกจร {wL} ให้ $d = h - 3$ ซม. และ {fc=}
parts:
  - id: a
    kind: number
    result: Vu_punch
    ask:
      en: Find the punching shear at an interior column.
      th: จงหาแรงเฉือนทะลุที่เสาภายใน
    hints:
      - en: Load inside the perimeter does not cross it.
        th: น้ำหนักภายในเส้นรอบรูปไม่ถ่ายผ่านหน้าตัดวิกฤต
    mistakes:
      - formula: wu * l1 * l2
        section: sec-7-6
        say:
          en: Deduct the area inside the perimeter.
          th: ต้องหักพื้นที่ภายในเส้นรอบรูป
  - id: b
    kind: number
    result: phiVc_punch
    ask:
      en: Find the design punching strength.
      th: จงหากำลังรับแรงเฉือนทะลุออกแบบ
    hints:
      - en: Look at the column's shape.
        th: สังเกตรูปร่างของเสา
    mistakes:
      - formula: 0.85 * 1.06 * sqrt(fc) * 2 * (c1 + c2 + 2 * (h - 3)) * (h - 3)
        section: sec-7-6
        say:
          en: 'Check all three limits: this column is long.'
          th: ต้องตรวจสอบขีดจำกัดทั้งสาม เสานี้มีหน้าตัดยาว
      - formula: 0.85 * 0.53 * sqrt(fc) * 2 * (c1 + c2 + 2 * (h - 3)) * (h - 3)
        section: sec-7-6
        say:
          en: 0.53 is for one-way shear.
          th: 0.53 ใช้กับแรงเฉือนทางเดียว
      - formula: phiVc_punch * (c1 + c2 + 4 * (h - 3)) / (c1 + c2 + 2 * (h - 3))
        section: sec-7-6
        say:
          en: The perimeter is at $d/2$, not at $d$.
          th: เส้นรอบรูปอยู่ที่ระยะ $d/2$ ไม่ใช่ $d$
      - formula: phiVc_punch * (c1 + c2) / (c1 + c2 + 2 * (h - 3))
        section: sec-7-6
        say:
          en: The perimeter is at $d/2$, not at the face.
          th: เส้นรอบรูปอยู่ที่ระยะ $d/2$ ไม่ใช่ที่ผิวเสา
  - id: c
    kind: formula
    result: Vu_punch
    ask:
      en: Write the formula for the punching shear, with $b_1$ and $b_2$ for the sides of the critical section.
      th: จงเขียนสูตรของแรงเฉือนทะลุ เมื่อ $b_1$ และ $b_2$ คือด้านของหน้าตัดวิกฤต
    hints:
      - en: Which area of slab loads the perimeter?
        th: พื้นที่ส่วนใดของแผ่นพื้นถ่ายน้ำหนักผ่านเส้นรอบรูป
    mistakes:
      - formula: wu*l1*l2
        section: sec-7-6
        say:
          en: Deduct the area inside the perimeter.
          th: ต้องหักพื้นที่ภายในเส้นรอบรูป
