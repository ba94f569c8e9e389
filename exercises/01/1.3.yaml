format: 1
title:
  en: A lightly loaded column
  th: เสาที่รับแรงอัดน้อย
calculator: phi-finder
given:
  action: tied
  Pu: {from: 5, to: 40, step: 1}
  Ag: [900, 1200, 1600, 2025, 2500]
  fc: [210, 240, 280, 320]
  fy: 4000
require: [0.73 < phi < 0.87]
statement:
  en: A tied column with {Ag=}, {fc=} and symmetric, well-spread SD40 bars carries {Pu=} with a large moment.
  th: เสาปลอกเดี่ยวมี {Ag=} และ {fc=} เสริมเหล็ก SD40 สมมาตรใกล้ผิว รับ {Pu=} ร่วมกับโมเมนต์ขนาดใหญ่
parts:
  - id: a
    kind: number
    result: phi
    ask:
      en: Find the largest $\phi$ that the code allows.
      th: จงหาค่า $\phi$ สูงสุดที่มาตรฐานยอมให้
    hints:
      - en: Compare the load with $0.10f'_c A_g$, in the same units.
        th: เทียบแรงอัดกับ $0.10f'_c A_g$ ในหน่วยเดียวกัน
    mistakes:
      - formula: '0.7'
        section: sec-1-4
        say:
          en: 0.70 is safe, but so small a load allows a higher $\phi$.
          th: ค่า 0.70 ปลอดภัย แต่แรงอัดที่น้อยเช่นนี้ใช้ $\phi$ สูงกว่าได้
      - using: {action: '''spiral'''}
        section: sec-1-4
        say:
          en: The line ends at 0.70 for ties, not 0.75.
          th: เสาปลอกเดี่ยวใช้ปลายเส้นที่ 0.70 ไม่ใช่ 0.75
