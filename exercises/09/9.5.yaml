format: 1
title:
  en: Magnifying by the index
  th: ขยายค่าด้วยดัชนีเสถียรภาพ
calculator: sway-magnifier
given:
  method: index
  sum_Pu: {from: 2400, to: 4400, step: 200}
  delta_o: {from: 0.8, to: 1.3, step: 0.1}
  Vu: 40
  lc: 4
  Mns: {from: 5, to: 9, step: 1}
  Ms: {from: 8, to: 14, step: 1}
  beta_d: [0.6, 0.7, 0.8]
statement:
  en: A storey has {sum_Pu=}, {delta_o=}, {Vu=} and {lc=}. One end of a slender column in it has {Mns=} and, from
    wind, {Ms=}. The sustained share of the axial load is {beta_d}.
  th: ชั้นที่พิจารณามี {sum_Pu=}, {delta_o=}, {Vu=} และ {lc=} ปลายหนึ่งของเสาชะลูดในชั้นนี้มี {Mns=} และ {Ms=} จากแรงลม
    สัดส่วนคงค้างของแรงตามแนวแกนคือ {beta_d}
parts:
  - id: a
    kind: number
    result: M2
    ask:
      en: Find the magnified end moment.
      th: จงหาโมเมนต์ปลายที่ขยายค่าแล้ว
    hints:
      - en: Only one part is magnified.
        th: ขยายค่าเพียงส่วนเดียว
    mistakes:
      - formula: delta_s_Q*(Mns+Ms)
        section: sec-9-2-sway
        say:
          en: Magnify the sway moment only.
          th: ขยายค่าเฉพาะโมเมนต์จากการเซ
      - formula: Mns+Ms/(1-Q_stab)
        section: sec-9-2-sway
        say:
          en: 'Wind is not sustained: $\beta_d = 0$ here.'
          th: แรงลมไม่คงค้าง จึงใช้ $\beta_d = 0$
  - id: b
    kind: number
    result: Q_stab
    ask:
      en: Find the index for the check under gravity load.
      th: จงหาดัชนีสำหรับตรวจสอบภายใต้น้ำหนักแนวดิ่ง
    hints:
      - en: Creep softens the frame.
        th: การคืบทำให้โครงอ่อนลง
    mistakes:
      - formula: Q
        section: sec-9-2-sway
        say:
          en: Multiply by $1 + \beta_d$.
          th: ต้องคูณด้วย $1 + \beta_d$
