format: 1
title:
  en: Friction
  th: ความฝืด
calculator: tendon-friction
given:
  L: {from: 18, to: 30, step: 2}
  drape: {from: 50, to: 90, step: 10}
  mu: [0.15, 0.2, 0.25]
  k: [0.002, 0.003, 0.004]
  fpj: {from: 13000, to: 13600, step: 200}
  Aps: 9.87
  slip: [5, 6, 8]
statement:
  en: A tendon of {Aps=} is one parabola, {L} long with a drape of {drape}. It is jacked from one end to {fpj}.
    Take {mu=} and {k=}. The wedges draw in by {slip}, and $E_{ps}$ = 1,970,000 ksc.
  th: ลวด {Aps=} วางเป็นพาราโบลาเดียว ยาว {L} ระยะตกท้องช้าง {drape} ดึงจากปลายข้างเดียวจนถึง {fpj} ให้ {mu=} และ
    {k=} ลิ่มเลื่อนเข้าที่ {slip} และ $E_{ps}$ = 1,970,000 กก./ซม.²
parts:
  - id: a
    kind: number
    result: alpha
    ask:
      en: Through what angle does it turn, in radians?
      th: ลวดเปลี่ยนทิศรวมกี่เรเดียน
    hints:
      - en: The slope at each end is $4a/L$.
        th: ความชันที่ปลายแต่ละข้างคือ $4a/L$
    mistakes:
      - formula: alpha/2
        section: sec-11-4-friction
        say:
          en: That takes it only to midspan.
          th: ค่านี้นับถึงกลางช่วงเท่านั้น
      - formula: alpha*180/pi
        section: sec-11-4-friction
        say:
          en: That is in degrees.
          th: ค่านี้เป็นองศา
  - id: b
    kind: number
    result: Px
    ask:
      en: Find the force at the far end, by the exponential law.
      th: จงหาแรงที่ปลายไกลด้วยสูตรเลขชี้กำลัง
    hints:
      - en: $x$ is in metres.
        th: $x$ มีหน่วยเป็นเมตร
    mistakes:
      - using:
          k: '0'
        section: sec-11-4-friction
        say:
          en: Wobble is missing.
          th: ยังไม่ได้คิดความคด
      - using:
          mu: '0'
        section: sec-11-4-friction
        say:
          en: Curvature friction is missing.
          th: ยังไม่ได้คิดความฝืดจากความโค้ง
  - id: c
    kind: number
    result: seating
    ask:
      en: Find the loss of stress by seating, ignoring friction.
      th: จงหาหน่วยแรงที่เสียไปจากการเข้าที่ของสมอยึด โดยไม่คิดความฝืด
    hints:
      - en: The draw-in over the length is a strain.
        th: ระยะเลื่อนหารด้วยความยาวคือความเครียด
