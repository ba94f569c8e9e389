format: 1
title:
  en: Mixed bars
  th: เหล็กต่างขนาด
example: '3.2'
given:
  b: [30, 35, 40, 45]
  n1: [3, 4]
  bar1: [DB28, DB32]
  y1: [6.5, 7, 7.5, 8]
  n2: [2, 3]
  bar2: [DB20, DB25]
  y2: {formula: y1 + 5.5}
  fy: 4000
require: [abs(z/26000 - 1) > 0.02]
statement:
  en: A beam {b} wide has {n1}-{bar1} at {y1} from the tension face and {n2}-{bar2} at {y2}. Take {fy=}.
  th: คานกว้าง {b} มี {n1}-{bar1} ห่างจากผิวรับแรงดึง {y1} และ {n2}-{bar2} ห่าง {y2} กำหนดให้ {fy=}
parts:
  - id: a
    kind: number
    result: A
    ask:
      en: Find the concrete area for each bar.
      th: จงหาพื้นที่คอนกรีตต่อเหล็กหนึ่งเส้น
    hints:
      - en: Weight the two distances by steel area, and count in units of the largest bar.
        th: ถ่วงระยะทั้งสองด้วยเนื้อที่เหล็ก และนับจำนวนเส้นเทียบเหล็กขนาดใหญ่ที่สุด
    mistakes:
      - formula: A_eff/(n1 + n2)
        section: sec-3-1-z
        say:
          en: With mixed sizes, divide $A_s$ by the area of the largest bar to get $n$.
          th: เมื่อเหล็กต่างขนาด ต้องหา $n$ จาก $A_s$ หารด้วยเนื้อที่ของเส้นที่ใหญ่ที่สุด
      - formula: A*y1/dcg
        section: sec-3-1-z
        say:
          en: With two layers, $A$ uses the centroid of all the bars.
          th: เมื่อมีสองชั้น $A$ ต้องใช้จุดศูนย์ถ่วงของเหล็กทั้งหมด
  - id: b
    kind: number
    result: z
    ask:
      en: Find $z$, with $f_s = 0.6f_y$.
      th: จงหาค่า $z$ โดยใช้ $f_s = 0.6f_y$
    hints:
      - en: Find $A$ for one bar, then take the cube root of $d_c A$.
        th: หา $A$ ต่อเหล็กหนึ่งเส้น แล้วถอดรากที่สามของ $d_c A$
    mistakes:
      - formula: z*(dcg/y1)^(1/3)
        section: sec-3-1-z
        say:
          en: $d_c$ runs to the nearest bar, not to the centroid.
          th: $d_c$ วัดถึงเหล็กเส้นที่ใกล้ที่สุด ไม่ใช่จุดศูนย์ถ่วง
  - id: c
    kind: number
    result: w
    ask:
      en: Estimate the crack width.
      th: จงประมาณความกว้างรอยร้าว
    hints:
      - en: For a beam, $\beta$ is 1.2.
        th: คานใช้ $\beta$ เท่ากับ 1.2
    mistakes:
      - formula: w/1.2
        section: sec-3-1-z
        say:
          en: The factor $\beta$ is missing.
          th: ขาดตัวคูณ $\beta$
