format: 1
title:
  en: Two kinds of shear
  th: แรงเฉือนสองแบบ
example: '10.1'
given:
  PD: {from: 110, to: 170, step: 10}
  PL: {from: 80, to: 120, step: 10}
  c1: [80, 90, 100]
  c2: [25, 30]
  d: [55, 60, 65, 70]
statement:
  en: A column {c1} by {c2} brings {PD=} and {PL=} to a footing {B} square, with {d=} and {fc=}.
  th: เสาขนาด {c1} × {c2} ถ่าย {PD=} และ {PL=} ลงฐานรากจัตุรัสด้านละ {B} ที่มี {d=} และ {fc=}
parts:
  - id: a
    kind: number
    result: Vu1
    ask:
      en: Find the larger one-way shear.
      th: จงหาแรงเฉือนทางเดียวค่ามาก
    hints:
      - en: Use the longer overhang.
        th: ใช้ระยะยื่นด้านที่ยาวกว่า
    mistakes:
      - formula: qu*B*((B-c2/100)/2-d/200)
        section: sec-10-3
        say:
          en: The one-way section is at $d$ from the face.
          th: หน้าตัดแรงเฉือนทางเดียวอยู่ห่างขอบเสา $d$
      - formula: qu*B*((B-c1/100)/2-d/100)
        section: sec-10-3
        say:
          en: That is the shorter overhang.
          th: นั่นคือด้านที่ยื่นสั้นกว่า
  - id: b
    kind: number
    result: Vu2
    ask:
      en: Find the punching shear.
      th: จงหาแรงเฉือนทะลุ
    hints:
      - en: Count the pressure outside the perimeter.
        th: นับเฉพาะแรงดันนอกเส้นรอบรูป
    mistakes:
      - formula: Pu
        section: sec-10-3
        say:
          en: Deduct the pressure inside the perimeter.
          th: ต้องหักแรงดันภายในเส้นรอบรูป
      - formula: Pu-qu*(c1+2*d)*(c2+2*d)/10000
        section: sec-10-3
        say:
          en: The perimeter is at $d/2$ from the faces.
          th: เส้นรอบรูปอยู่ห่างขอบเสา $d/2$
  - id: c
    kind: number
    result: phiVc2
    ask:
      en: Find the design punching strength.
      th: จงหากำลังเฉือนทะลุที่ใช้ออกแบบ
    hints:
      - en: There are three limits.
        th: มีขีดจำกัดสามค่า
    mistakes:
      - formula: 0.85*1.06*sqrt(fc)*b0*d/1000
        section: sec-10-3
        say:
          en: This column is too long for 1.06.
          th: เสานี้หน้าตัดยาวเกินกว่าจะใช้ 1.06
      - formula: 0.85*0.53*sqrt(fc)*b0*d/1000
        section: sec-10-3
        say:
          en: 0.53 is for one-way shear.
          th: 0.53 ใช้กับแรงเฉือนทางเดียว
      - formula: phiVc2*2*(c1+c2)/b0
        section: sec-10-3
        say:
          en: Each side of the perimeter is $c + d$.
          th: แต่ละด้านของเส้นรอบรูปยาว $c + d$
  - id: d
    kind: choice
    ask:
      en: Is the footing deep enough?
      th: ฐานรากลึกพอหรือไม่
    options:
      - id: 'yes'
        when: shear_ok
        text:
          en: 'Yes'
          th: พอ
        explain:
          en: Both checks must pass.
          th: ต้องผ่านทั้งสองแบบ
      - id: 'no'
        when: not shear_ok
        text:
          en: 'No'
          th: ไม่พอ
        explain:
          en: One failed check is enough.
          th: ไม่ผ่านเพียงแบบเดียวก็ถือว่าไม่พอ
  - id: e
    kind: formula
    result: Vu2
    ask:
      en: The perimeter has the sides $b_1$ and $b_2$. Write the formula for the punching shear.
      th: เส้นรอบรูปมีด้าน $b_1$ และ $b_2$ จงเขียนสูตรของแรงเฉือนทะลุ
    hints:
      - en: The pressure inside the perimeter does not cross it.
        th: แรงดันภายในเส้นรอบรูปไม่ถ่ายผ่านหน้าตัดนี้
