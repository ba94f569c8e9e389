format: 1
title:
  en: A round column bent both ways
  th: เสากลมรับการดัดสองแกน
example: '8.6'
given:
  PD: {from: 20, to: 36, step: 4}
  PL: {from: 16, to: 28, step: 4}
  MDx: {from: 6, to: 10, step: 1}
  MLx: 5
  MDy: {from: 7, to: 11, step: 1}
  MLy: 6
  h: 50
  Ds: 38
  fc: 280
  fy: 4000
statement:
  en: A short spiral column with {h=} and {Ds=} carries {PD=}, {PL=}, {MDx=}, {MLx=}, {MDy=} and {MLy=}. Take {fc=}
    and {fy=}.
  th: เสาสั้นปลอกเกลียวมี {h=} และ {Ds=} รับ {PD=}, {PL=}, {MDx=}, {MLx=}, {MDy=} และ {MLy=} กำหนดให้ {fc=} และ
    {fy=}
parts:
  - id: a
    kind: number
    result: Mu
    ask:
      en: Find the design moment.
      th: จงหาโมเมนต์ออกแบบ
    hints:
      - en: Moments are vectors.
        th: โมเมนต์เป็นเวกเตอร์
    mistakes:
      - formula: 1.4*(MDx+MDy)+1.7*(MLx+MLy)
        section: sec-8-8
        say:
          en: Take the resultant, not the sum.
          th: ต้องใช้โมเมนต์ลัพธ์ ไม่ใช่ผลบวก
  - id: b
    kind: number
    result: Ast_tension
    ask:
      en: Find the steel by the tension formula.
      th: จงหาเหล็กด้วยสูตรเมื่อแรงดึงเป็นหลัก
    hints:
      - en: Find $p$ and $x$.
        th: หา $p$ และ $x$
    mistakes:
      - formula: Ast_tension/2
        section: sec-8-7
        say:
          en: The formula already gives the total.
          th: สูตรให้เหล็กทั้งหมดอยู่แล้ว
