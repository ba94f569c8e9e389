format: 1
title:
  en: Skin steel
  th: เหล็กผิวข้าง
calculator: flange-and-skin-steel
given:
  h: {from: 105, to: 160, step: 5}
  d_offset: [8, 9, 10]
  bar_skin: DB12
  s_skin: [12, 12.5, 15]
require: [ok]
statement:
  en: A beam is {h} deep, with the centroid of its main bars {d_offset} from the tension face.
  th: คานลึก {h} จุดศูนย์ถ่วงของเหล็กหลักห่างจากผิวรับแรงดึง {d_offset}
parts:
  - id: a
    kind: number
    result: Ask
    ask:
      en: Find the skin steel required on each face.
      th: จงหาเหล็กผิวข้างที่ต้องการในแต่ละด้าน
    hints:
      - en: The formula takes $d$ in cm.
        th: สูตรนี้ใช้ $d$ ในหน่วย ซม.
    mistakes:
      - formula: 0.1*(h - 75)
        section: sec-3-1-skin
        say:
          en: You used $h$ for $d$.
          th: ใช้ $h$ แทน $d$
      - formula: Ask/2
        section: sec-3-1-skin
        say:
          en: 'The formula is for one face: do not share it between two.'
          th: สูตรนี้ให้ค่าของด้านเดียว ไม่ต้องแบ่งสองด้าน
  - id: b
    kind: number
    result: n_skin
    ask:
      en: With bars at {s_skin}, how many are there on both faces together?
      th: ถ้าเรียงห่างกัน {s_skin} จะมีเหล็กรวมสองด้านกี่เส้น
    hints:
      - en: They cover $d/2$. Round up for each face.
        th: เหล็กต้องครอบคลุมระยะ $d/2$ ให้ปัดขึ้นในแต่ละด้าน
    mistakes:
      - formula: n_skin/2
        section: sec-3-1-skin
        say:
          en: This is one face only.
          th: ค่านี้เป็นของด้านเดียว
