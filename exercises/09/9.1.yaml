format: 1
title:
  en: Does it sway?
  th: โครงเซหรือไม่
calculator: stability-index
given:
  sum_Pu: {from: 2000, to: 6000, step: 200}
  delta_o: {from: 0.1, to: 0.6, step: 0.05}
  Vu: {from: 50, to: 110, step: 10}
  lc: [3.5, 4, 4.5]
statement:
  en: A storey {lc} high carries {sum_Pu}. Its shear of {Vu} gives a first-order drift of {delta_o}.
  th: ชั้นที่พิจารณาสูง {lc} รับน้ำหนักรวม {sum_Pu} แรงเฉือนประจำชั้น {Vu} ทำให้เกิดระยะเซอันดับที่หนึ่ง {delta_o}
parts:
  - id: a
    kind: number
    result: Q
    ask:
      en: Find the stability index.
      th: จงหาดัชนีเสถียรภาพ
    hints:
      - en: Use one unit for the drift and the height.
        th: ใช้หน่วยเดียวกันกับระยะเซและความสูง
    mistakes:
      - formula: Q*100
        section: sec-9-2-index
        say:
          en: The drift is in cm and the height in m.
          th: ระยะเซเป็น ซม. แต่ความสูงเป็น ม.
  - id: b
    kind: choice
    ask:
      en: Classify the storey.
      th: จงจำแนกชั้นนี้
    options:
      - id: braced
        when: nonsway
        text:
          en: Non-sway
          th: ไม่เซ
        explain:
          en: Compare {Q=} with 0.05.
          th: เปรียบเทียบ {Q=} กับ 0.05
      - id: sway
        when: not nonsway
        text:
          en: Sway
          th: เซ
        explain:
          en: Compare {Q=} with 0.05.
          th: เปรียบเทียบ {Q=} กับ 0.05
