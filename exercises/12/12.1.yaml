format: 1
title:
  en: Principal tension
  th: หน่วยแรงดึงหลัก
calculator: web-shear
given:
  v: {from: 24, to: 44, step: 2}
  fpc: {from: 20, to: 60, step: 5}
  fc: [280, 350, 420]
require:
  - abs(ft - 1.06*sqrt(fc)) > 0.5
statement:
  en: At the centroid of a web, {v=} and {fpc=}. {fc=}.
  th: ที่เซนทรอยด์ของเอวคานมี {v=} และ {fpc=} โดย {fc=}
parts:
  - id: a
    kind: number
    result: ft
    ask:
      en: Find the principal tension.
      th: จงหาหน่วยแรงดึงหลัก
    hints:
      - en: Draw Mohr's circle.
        th: เขียนวงกลมมอร์
    mistakes:
      - formula: ft+fpc
        section: sec-12-2-web
        say:
          en: That is the principal compression.
          th: ค่านี้คือหน่วยแรงอัดหลัก
      - formula: ft+fpc/2
        section: sec-12-2-web
        say:
          en: That is the circle's radius.
          th: ค่านี้คือรัศมีของวงกลม
  - id: b
    kind: choice
    ask:
      en: Does the web crack?
      th: เอวคานร้าวหรือไม่
    options:
      - id: 'yes'
        when: not ok
        text:
          en: 'Yes'
          th: ร้าว
        explain:
          en: The tension exceeds $1.06\sqrt{f'_c}$.
          th: หน่วยแรงดึงเกิน $1.06\sqrt{f'_c}$
      - id: 'no'
        when: ok
        text:
          en: 'No'
          th: ไม่ร้าว
        explain:
          en: The tension is within $1.06\sqrt{f'_c}$.
          th: หน่วยแรงดึงไม่เกิน $1.06\sqrt{f'_c}$
  - id: c
    kind: number
    result: v_cw
    ask:
      en: What cracking stress does the code's equation for $V_{cw}$ give, without $V_p$?
      th: สมการ $V_{cw}$ ของมาตรฐานให้หน่วยแรงเฉือนแตกร้าวเท่าใด เมื่อไม่คิด $V_p$
    hints:
      - en: It is a straight line in $f_{pc}$.
        th: เป็นเส้นตรงในพจน์ $f_{pc}$
    mistakes:
      - formula: 3.5*sqrt(fc)+0.3*fpc
        section: sec-12-2-web
        say:
          en: 3.5 is for psi; in ksc it is 0.93.
          th: 3.5 ใช้กับ psi ในหน่วย กก./ซม.² ต้องใช้ 0.93
  - id: d
    kind: formula
    result: ft
    ask:
      en: Write the formula for the principal tension.
      th: จงเขียนสูตรของหน่วยแรงดึงหลัก
    hints:
      - en: It is the circle's radius less the distance to its centre.
        th: เท่ากับรัศมีของวงกลมลบด้วยระยะถึงจุดศูนย์กลาง
    mistakes:
      - formula: sqrt(v^2 + (fpc/2)^2) + fpc/2
        section: sec-12-2-web
        say:
          en: That is the principal compression.
          th: สูตรนี้ให้หน่วยแรงอัดหลัก
