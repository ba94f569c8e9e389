format: 1
title:
  en: Least depth
  th: ความลึกต่ำสุด
calculator: least-depth
given:
  member: beam
  support: one-end
  L: {from: 4, to: 9, step: 0.25}
  fy: [3000, 5000]
statement:
  en: The end span of a continuous beam is {L} long and carries no partitions. The concrete is of normal weight
    and {fy=}.
  th: ช่วงริมของคานต่อเนื่องยาว {L} ไม่ได้รองรับผนัง ใช้คอนกรีตน้ำหนักปกติและ {fy=}
parts:
  - id: a
    kind: number
    result: h_min
    ask:
      en: What depth needs no deflection calculation?
      th: ความลึกเท่าใดจึงไม่ต้องคำนวณการโก่งตัว
    hints:
      - en: One end is continuous, and the table is for 4000 ksc.
        th: คานต่อเนื่องปลายเดียว และตารางใช้กับ 4000 กก./ซม.²
    mistakes:
      - using:
          fy: 4000
        section: sec-4-2
        say:
          en: You left out the factor $0.4 + f_y/7000$.
          th: ลืมคูณ $0.4 + f_y/7000$
      - using:
          member: '''slab'''
        section: sec-4-2
        say:
          en: That is the divisor for a solid slab.
          th: ตัวหารนี้เป็นของแผ่นพื้นตัน
