format: 1
title:
  en: A pile in three layers
  th: เสาเข็มในดินสามชั้น
example: C.1
given:
  D: [0.26, 0.3, 0.35, 0.4]
  L: {from: 20, to: 26, step: 1}
  H1: {from: 11, to: 14, step: 1}
  Su1: [1.2, 1.5, 1.8]
  Su3: {from: 10, to: 15, step: 1}
  P: {from: 120, to: 260, step: 20}
require:
  - abs(P/Qa-round(P/Qa))>0.06
statement:
  en: A square pile with {D=} is driven {L} through {H1} of soft clay ($S_u$ = {Su1}, $\alpha$ = 1) and 4 m of medium
    clay (4 t/m², 0.75) into stiff clay ({Su3}, 0.45). Take $N_c$ = 9 and $FS$ = 2.5. The group carries {P} in service,
    cap included.
  th: เสาเข็มสี่เหลี่ยมจัตุรัส {D=} ตอกลึก {L} ผ่านดินเหนียวอ่อนหนา {H1} ($S_u$ = {Su1}, $\alpha$ = 1) และดินเหนียวแข็งปานกลางหนา
    4 ม. (4 ตัน/ม.², 0.75) ลงในดินเหนียวแข็ง ({Su3}, 0.45) ใช้ $N_c$ = 9 และ $FS$ = 2.5 กลุ่มเสาเข็มรับน้ำหนักใช้งานรวมฐานราก
    {P}
parts:
  - id: a
    kind: number
    result: Qf
    ask:
      en: Find the shaft resistance.
      th: จงหาแรงเสียดทานผิว
    hints:
      - en: Find the length of pile in each layer first.
        th: หาความยาวเสาเข็มในแต่ละชั้นก่อน
    mistakes:
      - using:
          alpha2: 1
          alpha3: 1
        section: sec-c-1-alpha
        say:
          en: Each layer needs its $\alpha$.
          th: ต้องคูณ $\alpha$ ของแต่ละชั้นด้วย
      - formula: Qf*pi/4
        section: sec-c-1-h
        say:
          en: A square pile's perimeter is $4D$.
          th: เส้นรอบรูปของเสาเข็มสี่เหลี่ยมจัตุรัสคือ $4D$
      - formula: Qf*Ap/perimeter
        section: sec-c-1-alpha
        say:
          en: Friction acts on the perimeter, not on the tip's area.
          th: แรงเสียดทานคิดจากเส้นรอบรูป ไม่ใช่พื้นที่ปลาย
      - formula: Qf1+Qf2+Qf3*L/(L-H1-H2)
        section: sec-c-1-alpha
        say:
          en: In the last layer count only the length that enters it.
          th: ชั้นสุดท้ายนับเฉพาะความยาวที่ฝังอยู่ในชั้นนั้น
  - id: b
    kind: number
    result: Qp
    ask:
      en: Find the net tip resistance.
      th: จงหาแรงแบกทานสุทธิที่ปลาย
    hints:
      - en: Which layer holds the tip?
        th: ปลายเสาเข็มอยู่ในชั้นใด
    mistakes:
      - formula: 2*Qp
        section: sec-c-1-tip
        say:
          en: Use $S_u$, not the unconfined strength $2S_u$.
          th: ใช้ $S_u$ ไม่ใช่กำลังอัดแกนเดียว $2S_u$
      - formula: 9*Ap*(Su1*H1+Su2*H2+Su3*(L-H1-H2))/L
        section: sec-c-1-tip
        say:
          en: Use $S_u$ at the tip, not its mean.
          th: ใช้ $S_u$ ที่ปลาย ไม่ใช่ค่าเฉลี่ย
  - id: c
    kind: number
    result: n_piles
    ask:
      en: How many piles are needed?
      th: ต้องใช้เสาเข็มกี่ต้น
    hints:
      - en: Divide by $Q_a$ and round up.
        th: หารด้วย $Q_a$ แล้วปัดขึ้น
    mistakes:
      - formula: round(P/Qu+0.4999)
        section: sec-c-1
        say:
          en: A service load goes with $Q_a$, not $Q_u$.
          th: น้ำหนักใช้งานต้องเทียบกับ $Q_a$ ไม่ใช่ $Q_u$
      - using:
          P: 1.5*P
        section: sec-c-1
        say:
          en: 'Do not factor the load: $Q_a$ already holds the margin.'
          th: ไม่ต้องคูณตัวคูณน้ำหนัก เพราะ $Q_a$ มีส่วนเผื่ออยู่แล้ว
