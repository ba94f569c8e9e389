format: 1
title:
  en: A base plate
  th: แผ่นรองฐานเสา
example: D.4
given:
  P: {from: 110, to: 170, step: 10}
  fc: [210, 240]
  N2: [70, 80, 90]
  B2: {formula: N2}
  N: [36, 40, 46, 50]
  B: [34, 36]
require:
  - bearing_ok_similar
  - lam>0.999 or m>n_prime
statement:
  en: A column with {d=} and {bf=} carries {P=} to a pedestal {N2} by {B2}, with {fc=}. The plate has {N=}, {B=}
    and {Fy=}.
  th: เสาที่มี {d=} และ {bf=} ถ่าย {P=} ลงตอม่อขนาด {N2} × {B2} ซึ่งมี {fc=} แผ่นรองฐานมี {N=}, {B=} และ {Fy=}
parts:
  - id: a
    kind: number
    result: A1_req
    ask:
      en: Find the least area of plate, counting the whole pedestal.
      th: จงหาพื้นที่แผ่นน้อยที่สุด โดยนับตอม่อทั้งหน้าตัด
    hints:
      - en: There are three conditions.
        th: มีเงื่อนไขสามข้อ
    mistakes:
      - formula: min(A1_conf,A1_cap)
        section: sec-d-3-bearing
        say:
          en: 'The largest area governs: the bearing stress is capped at $0.7f''_c$.'
          th: ต้องใช้พื้นที่ค่ามากที่สุด เพราะหน่วยแรงแบกทานต้องไม่เกิน $0.7f'_c$
  - id: b
    kind: number
    result: Fp_similar
    ask:
      en: Find the allowable bearing stress under the plate given.
      th: จงหาหน่วยแรงแบกทานที่ยอมให้ใต้แผ่นที่กำหนด
    hints:
      - en: Use the area similar to the plate.
        th: ใช้พื้นที่ที่มีรูปร่างคล้ายแผ่น
    mistakes:
      - formula: Fp
        section: sec-d-3-bearing
        say:
          en: Only the area similar to the plate counts.
          th: นับได้เฉพาะพื้นที่ที่มีรูปร่างคล้ายแผ่น
      - formula: 0.35*fc*N2/N
        section: sec-d-3-bearing
        say:
          en: The limit is $0.7f'_c$.
          th: ค่าสูงสุดคือ $0.7f'_c$
      - formula: 0.35*fc*(N2/N)^2
        section: sec-d-3-bearing
        say:
          en: Take the root of $A_2/A_1$.
          th: ต้องถอดรากของ $A_2/A_1$
  - id: c
    kind: number
    result: t_req
    ask:
      en: Find the thickness required.
      th: จงหาความหนาที่ต้องการ
    hints:
      - en: Compare $m$, $n$ and $\lambda n'$.
        th: เปรียบเทียบ $m$, $n$ และ $\lambda n'$
    mistakes:
      - formula: t_cantilever
        section: sec-d-3-combined
        say:
          en: Check the panel between the flanges too.
          th: ต้องตรวจช่องระหว่างปีกด้วย
      - formula: t_req/sqrt(0.75)
        section: sec-d-3-cantilever
        say:
          en: Use $F_y$ under the root; the 0.75 is already counted.
          th: ใต้รากใช้ $F_y$ เพราะคิดตัวคูณ 0.75 ไว้แล้ว
      - formula: 2*t_cantilever
        section: sec-d-3-cantilever
        say:
          en: 'Halve the overhangs: the plate projects on both sides.'
          th: ระยะยื่นต้องหารสอง เพราะแผ่นยื่นออกทั้งสองข้าง
      - formula: t_req*min(m,n)/ell
        section: sec-d-3-combined
        say:
          en: The longest overhang governs.
          th: ระยะยื่นที่ยาวที่สุดเป็นตัวควบคุม
      - formula: t_req*max((N-0.8*d)/2,(B-0.95*bf)/2,lam*n_prime)/ell
        section: sec-d-3-cantilever
        say:
          en: 0.95 goes with $d$, and 0.80 with $b_f$.
          th: 0.95 คู่กับ $d$ และ 0.80 คู่กับ $b_f$
  - id: d
    kind: formula
    result: t_req
    ask:
      en: Write the formula for the thickness, with $\ell$ as the governing overhang.
      th: จงเขียนสูตรของความหนา โดยให้ $\ell$ เป็นระยะยื่นที่ควบคุม
    hints:
      - en: Bring a cantilever strip to $0.75F_y$.
        th: ให้หน่วยแรงดัดในแถบคานยื่นเท่ากับ $0.75F_y$
    mistakes:
      - formula: 2*ell*sqrt(fp/(0.75*Fy))
        section: sec-d-3-cantilever
        say:
          en: The 0.75 is already in the 2.
          th: ตัวคูณ 0.75 รวมอยู่ในเลข 2 แล้ว
