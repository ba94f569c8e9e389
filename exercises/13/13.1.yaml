format: 1
title:
  en: An interior span
  th: ช่วงกลาง
calculator: load-balancing
given:
  h: [18, 20, 22]
  yB: {formula: h - 3}
  y2: 3
  spacing: {from: 40, to: 55, step: 5}
  L2: {from: 7, to: 9, step: 0.5}
statement:
  en: A slab {h} thick has tendons {spacing} apart, each with an effective force of {force}. In a span of {L2} they
    lie {yB} above the soffit at both columns and {y2} above it at midspan.
  th: แผ่นพื้นหนา {h} มีลวดอัดแรงห่างกัน {spacing} แรงดึงประสิทธิผลเส้นละ {force} ในช่วงยาว {L2} ลวดอยู่สูงจากท้องพื้น
    {yB} ที่เสาทั้งสอง และ {y2} ที่กลางช่วง
parts:
  - id: a
    kind: number
    result: fpc
    ask:
      en: Find the average precompression.
      th: จงหาหน่วยแรงอัดเฉลี่ย
    hints:
      - en: Each tendon compresses its own width of slab.
        th: ลวดแต่ละเส้นอัดแผ่นพื้นกว้างเท่าระยะเรียง
    mistakes:
      - using:
          spacing: 100
        section: sec-13-1
        say:
          en: There is more than one tendon in each metre.
          th: ในหนึ่งเมตรมีลวดมากกว่าหนึ่งเส้น
  - id: b
    kind: number
    result: w_bal_2
    ask:
      en: Find the balanced load.
      th: จงหาน้ำหนักบรรทุกสมดุล
    hints:
      - en: Find the force in 1 m, and put the drape in metres.
        th: หาแรงต่อความกว้าง 1 ม. และใช้ระยะตกท้องช้างเป็นเมตร
    mistakes:
      - formula: w_bal_2/2
        section: sec-13-1
        say:
          en: You used the eccentricity. The drape is measured from the chord.
          th: ใช้ระยะเยื้องศูนย์ ต้องวัดระยะตกท้องช้างจากเส้นคอร์ด
