format: 1
title:
  en: A spiral
  th: ปลอกเกลียว
calculator: column-details
given:
  layout: circle
  h: {from: 40, to: 70, step: 5}
  cover: [3.5, 4]
  n_bars: 8
  bar: DB28
  spiral: DB12
  fy_spiral: 3000
  fc: [210, 240, 280]
statement:
  en: A column of diameter {h} has SD40 bars, {cover} of cover and {fc=}. Its spiral is {spiral} with {fy_spiral=}.
  th: เสากลมเส้นผ่านศูนย์กลาง {h} ใช้เหล็กยืน SD40 ระยะหุ้ม {cover} และ {fc=} ปลอกเกลียวเป็น {spiral} ที่มี {fy_spiral=}
parts:
  - id: a
    kind: number
    result: rho_s
    ask:
      en: Find the least spiral ratio.
      th: จงหาอัตราส่วนปลอกเกลียวน้อยที่สุด
    hints:
      - en: Find the core first.
        th: หาแกนคอนกรีตก่อน
    mistakes:
      - using:
          fy_spiral: '4000'
        section: sec-8-4-spirals
        say:
          en: Use the spiral's own strength.
          th: ต้องใช้กำลังครากของปลอกเกลียวเอง
      - using:
          cover: cover + 0.6
        section: sec-8-4-spirals
        say:
          en: The core runs to the outside of the spiral.
          th: แกนคอนกรีตวัดถึงผิวนอกของปลอกเกลียว
  - id: b
    kind: number
    result: s_max
    ask:
      en: Find the pitch that gives it.
      th: จงหาระยะเกลียวที่ให้อัตราส่วนนี้
    hints:
      - en: Compare one turn with one pitch of core.
        th: เทียบปริมาตรเหล็กหนึ่งรอบกับปริมาตรแกนในหนึ่งระยะเกลียว
    mistakes:
      - formula: s_max-1.2
        section: sec-8-4-spirals
        say:
          en: This is the clear gap, not the pitch.
          th: ค่านี้คือช่องว่าง ไม่ใช่ระยะเกลียว
