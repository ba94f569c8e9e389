format: 1
title:
  en: An eccentric load
  th: น้ำหนักเยื้องศูนย์
calculator: eccentric-pressure
given:
  P: {from: 60, to: 120, step: 10}
  M: {from: 15, to: 65, step: 5}
  L: [2.6, 3, 3.4]
  B: [1.8, 2, 2.2]
require:
  - e < 0.33*L
statement:
  en: A footing with {L=} and {B=} carries {P=}, and {M=} along its length.
  th: ฐานรากที่มี {L=} และ {B=} รับ {P=} และ {M=} ตามด้านยาว
parts:
  - id: a
    kind: choice
    ask:
      en: Does the whole base bear?
      th: ฐานสัมผัสดินเต็มพื้นที่หรือไม่
    options:
      - id: 'yes'
        when: not lifts
        text:
          en: 'Yes'
          th: เต็มพื้นที่
        explain:
          en: That needs $e \le L/6$.
          th: ต้องมี $e \le L/6$
      - id: 'no'
        when: lifts
        text:
          en: 'No'
          th: ไม่เต็มพื้นที่
        explain:
          en: An edge lifts when $e > L/6$.
          th: ขอบฐานยกตัวเมื่อ $e > L/6$
  - id: b
    kind: number
    result: q_max
    ask:
      en: Find the highest pressure.
      th: จงหาแรงดันสูงสุด
    hints:
      - en: Is the block a trapezoid or a triangle?
        th: รูปแรงดันเป็นสี่เหลี่ยมคางหมูหรือสามเหลี่ยม
    mistakes:
      - formula: P/(B*L)*(1+6*e/L)
        section: sec-10-1-eccentric
        say:
          en: Outside the kern that formula counts on tension in the soil.
          th: เมื่ออยู่นอกเคิร์น สูตรนั้นถือว่าดินรับแรงดึงได้
      - formula: P/(B*L)
        section: sec-10-1-eccentric
        say:
          en: That is the mean pressure.
          th: นั่นคือแรงดันเฉลี่ย
