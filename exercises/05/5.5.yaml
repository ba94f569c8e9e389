format: 1
title:
  en: Moments in a continuous beam
  th: โมเมนต์ในคานต่อเนื่อง
calculator: moment-coefficients
given:
  wD: {from: 1.6, to: 3.6, step: 0.2}
  wL: {from: 0.8, to: 2.4, step: 0.2}
  spans: ["5,5.8,5", "5.5,6.5,5.5", "6,7,6", "6.5,7.5,6.5", "7,8,7", "7,6,7", "8,7,8"]
  support: [30, 40, 50]
  end: column
require: [ok]
statement:
  en: >-
    A beam runs over three spans of {spans}, centre to centre, and is built into columns {support} wide.
    It carries {wD=}, which includes its own weight, and {wL=}. Use the moment coefficients, and give each
    moment as a positive number.
  th: >-
    คานต่อเนื่องสามช่วงยาว {spans} วัดระหว่างศูนย์กลางเสา หล่อเป็นเนื้อเดียวกับเสากว้าง {support}
    รับน้ำหนักบรรทุก {wD=} ซึ่งรวมน้ำหนักคานแล้ว และ {wL=} ให้ใช้สัมประสิทธิ์โมเมนต์ และตอบขนาดของโมเมนต์เป็นค่าบวก
parts:
  - id: a
    kind: number
    result: Mu_end_pos
    ask:
      en: Find the positive moment in the end span.
      th: จงหาโมเมนต์บวกในช่วงริม
    hints:
      - en: Factor the loads, and take one column width off the span.
        th: หาน้ำหนักบรรทุกประลัย และหักความกว้างเสาหนึ่งต้นออกจากความยาวช่วง
    mistakes:
      - using: {support: 0}
        section: sec-5-6
        say:
          en: The coefficients use the clear span, not the span between centres.
          th: สัมประสิทธิ์โมเมนต์ใช้กับช่วงว่าง ไม่ใช่ระยะระหว่างศูนย์กลางเสา
      - using: {end: "'unrestrained'"}
        section: sec-5-6
        say:
          en: 1/11 is for an unrestrained end. This end is built into a column.
          th: ค่า 1/11 ใช้กับปลายที่ไม่ยึดรั้ง แต่ปลายคานนี้ยึดกับเสา
  - id: b
    kind: number
    result: Mu_ext_neg
    ask:
      en: Find the negative moment at the exterior support.
      th: จงหาโมเมนต์ลบที่จุดรองรับตัวริม
    hints:
      - en: The coefficient depends on what the support is.
        th: สัมประสิทธิ์ขึ้นกับชนิดของจุดรองรับ
    mistakes:
      - using: {end: "'spandrel'"}
        section: sec-5-6
        say:
          en: 1/24 is for a spandrel beam. A column is stiffer and takes 1/16.
          th: ค่า 1/24 ใช้กับคานขอบ เสายึดรั้งได้มากกว่าจึงใช้ 1/16
  - id: c
    kind: number
    result: Mu_first_neg
    ask:
      en: Find the negative moment at the first interior support.
      th: จงหาโมเมนต์ลบที่จุดรองรับภายในตัวแรก
    hints:
      - en: Two different spans meet at this support.
        th: ช่วงคานสองข้างของจุดรองรับนี้ยาวไม่เท่ากัน
    mistakes:
      - formula: Mu_end_pos*14/10
        section: sec-5-6
        say:
          en: Use the mean of the two clear spans, not the end span alone.
          th: ต้องใช้ค่าเฉลี่ยของช่วงว่างทั้งสองข้าง ไม่ใช่ช่วงริมเพียงช่วงเดียว
      - formula: Mu_first_neg*10/9
        section: sec-5-6
        say:
          en: 1/9 is for a beam of only two spans.
          th: ค่า 1/9 ใช้กับคานที่มีเพียงสองช่วง
