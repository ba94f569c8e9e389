format: 1
title:
  en: Required strength
  th: กำลังที่ต้องการ
example: '1.2'
given:
  b: [25, 30, 35]
  h: {from: 50, to: 65, step: 5}
  span: {from: 5, to: 7, step: 0.5}
  wSD: {from: 1, to: 2.4, step: 0.2}
  wL: {from: 0.6, to: 1.6, step: 0.2}
require: [abs(wD - wL) > 0.4]
statement:
  en: A simple beam with {b=} and {h=} spans {span}. It carries {wSD=} and {wL=}, as well as its own weight at 2400
    kg/m³.
  th: คานช่วงเดียวมี {b=} และ {h=} ช่วงยาว {span} รับ {wSD=} และ {wL=} นอกเหนือจากน้ำหนักตัวเองซึ่งหนัก 2400 กก./ม.³
parts:
  - id: a
    kind: number
    result: wu
    ask:
      en: Find the factored load.
      th: จงหาน้ำหนักบรรทุกประลัย
    hints:
      - en: Self-weight is dead load.
        th: น้ำหนักตัวเองเป็นน้ำหนักบรรทุกคงที่
    mistakes:
      - formula: wD + wL
        section: sec-1-3
        say:
          en: This is the service load. Each part needs its load factor.
          th: ค่านี้คือน้ำหนักบรรทุกใช้งาน ต้องคูณแต่ละส่วนด้วยตัวคูณเพิ่มน้ำหนักบรรทุก
      - formula: 1.7*wD + 1.4*wL
        section: sec-1-3
        say:
          en: The load factors are swapped. Dead load takes 1.4 and live load 1.7.
          th: ใช้ตัวคูณสลับกัน น้ำหนักบรรทุกคงที่คูณ 1.4 และน้ำหนักบรรทุกจรคูณ 1.7
      - formula: 1.4*wSD + 1.7*wL
        section: sec-1-3
        say:
          en: The beam's own weight is missing.
          th: ยังไม่ได้รวมน้ำหนักของคานเอง
      - formula: 1.2*wD + 1.6*wL
        section: sec-1-3
        say:
          en: 1.2 and 1.6 belong to later codes. This course uses 1.4 and 1.7.
          th: ตัวคูณ 1.2 และ 1.6 เป็นของมาตรฐานรุ่นหลัง วิชานี้ใช้ 1.4 และ 1.7
  - id: b
    kind: number
    result: Mu
    ask:
      en: Find the factored moment.
      th: จงหาโมเมนต์ประลัย
    hints:
      - en: The largest moment in a simple span is $w l^2/8$.
        th: โมเมนต์สูงสุดของคานช่วงเดียวคือ $w l^2/8$
    mistakes:
      - formula: 0.9*Mu
        section: sec-1-4
        say:
          en: $\phi$ multiplies the strength, never the load.
          th: $\phi$ ใช้คูณกำลัง ไม่ใช้คูณน้ำหนักบรรทุก
  - id: c
    kind: formula
    result: wu
    ask:
      en: Write the rule for the factored load, where $w_D$ is the whole dead load.
      th: จงเขียนสูตรของน้ำหนักบรรทุกประลัย เมื่อ $w_D$ คือน้ำหนักบรรทุกคงที่ทั้งหมด
    hints:
      - en: Each load has its own factor.
        th: น้ำหนักแต่ละชนิดมีตัวคูณของตนเอง
    mistakes:
      - formula: 1.7*wD + 1.4*wL
        section: sec-1-3
        say:
          en: The factors are swapped.
          th: ตัวคูณสลับกัน
