format: 1
title:
  en: A horizontal force
  th: แรงในแนวราบ
example: '10.5'
given:
  Vu: {from: 18, to: 44, step: 2}
  c: [45, 50, 55]
  fc: [240, 280]
  cover_col: 4
  bar_col: DB25
  dowel: DB20
require:
  - ok
statement:
  en: A column {c} square, with {fc=}, passes {Vu=} to its footing through four {dowel} dowels, with {fy=}. They
    lie just inside {bar_col} bars that have {cover_col} of cover.
  th: เสาจัตุรัสด้านละ {c} ที่มี {fc=} ถ่าย {Vu=} ลงฐานรากผ่านเหล็กเดือย {dowel} สี่เส้นที่มี {fy=} เหล็กเดือยอยู่ชิดด้านในของเหล็กยืน
    {bar_col} ซึ่งมีระยะหุ้ม {cover_col}
parts:
  - id: a
    kind: number
    result: Avf_smooth
    ask:
      en: Find the steel required if the joint is not roughened.
      th: จงหาเหล็กที่ต้องการเมื่อไม่ทำผิวรอยต่อให้หยาบ
    hints:
      - en: Look up the coefficient of friction.
        th: ดูสัมประสิทธิ์ความเสียดทานจากตาราง
    mistakes:
      - formula: Avf_rough
        section: sec-10-4-friction
        say:
          en: $\mu$ = 1.0 needs a roughened joint.
          th: $\mu$ = 1.0 ใช้กับรอยต่อที่ทำผิวหยาบ
  - id: b
    kind: choice
    ask:
      en: Must the joint be roughened?
      th: ต้องทำผิวรอยต่อให้หยาบหรือไม่
    options:
      - id: 'yes'
        when: not smooth_ok
        text:
          en: 'Yes'
          th: ต้องทำ
        explain:
          en: It must if the dowels are too few for a smooth joint.
          th: ต้องทำเมื่อเหล็กเดือยไม่พอสำหรับผิวเรียบ
      - id: 'no'
        when: smooth_ok
        text:
          en: 'No'
          th: ไม่ต้องทำ
        explain:
          en: That needs dowels enough for $\mu$ = 0.6.
          th: ต้องมีเหล็กเดือยพอสำหรับ $\mu$ = 0.6
  - id: c
    kind: number
    result: ld_col
    ask:
      en: Find the development length in the column, with $K_{tr}$ = 0.
      th: จงหาระยะฝังยึดในเสา โดยให้ $K_{tr}$ = 0
    hints:
      - en: The dowels are in tension.
        th: เหล็กเดือยรับแรงดึง
    mistakes:
      - formula: ld_col*2.5/(c_dev/2)
        section: sec-10-2-anchorage
        say:
          en: $(c_d + K_{tr})/d_b$ may not exceed 2.5.
          th: $(c_d + K_{tr})/d_b$ ต้องไม่เกิน 2.5
      - formula: 0.075*2*fy/sqrt(fc)
        section: sec-10-4-friction
        say:
          en: That is the length in compression.
          th: นั่นคือระยะฝังยึดรับแรงอัด
  - id: d
    kind: formula
    result: Avf_smooth
    ask:
      en: Write the formula for the shear-friction steel.
      th: จงเขียนสูตรของเหล็กรับแรงเฉือนเสียดทาน
    hints:
      - en: Friction is $\mu$ times the clamping force.
        th: แรงเสียดทานเท่ากับ $\mu$ คูณแรงบีบ
