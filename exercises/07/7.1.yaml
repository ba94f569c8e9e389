format: 1
title:
  en: How thick?
  th: ต้องหนาเท่าใด
calculator: two-way-system-thickness
given:
  l1: {from: 5.5, to: 7.5, step: 0.25}
  l2: {from: 4, to: 5, step: 0.25}
  c: {from: 35, to: 50, step: 5}
  h: {from: 17, to: 23, step: 1}
statement:
  en: The corner panel of a flat plate with no edge beams measures {l1} by {l2}, centre to centre. The columns are
    {c} square, and {fy=}.
  th: แผงมุมของแผ่นพื้นไร้คานท้องเรียบที่ไม่มีคานขอบมีขนาด {l1} × {l2} วัดจากศูนย์ถึงศูนย์ เสาจัตุรัสขนาด {c} และ
    {fy=}
parts:
  - id: a
    kind: number
    result: h_min
    ask:
      en: Find the thickness that needs no deflection calculation.
      th: จงหาความหนาที่ไม่ต้องคำนวณการโก่งตัว
    hints:
      - en: Which span, and measured between what?
        th: ใช้ช่วงด้านใด และวัดระหว่างอะไร
    mistakes:
      - formula: 100 * l1 / 30
        section: sec-7-2
        say:
          en: Use the clear span.
          th: ต้องใช้ช่วงว่าง
      - formula: (100 * l2 - c) / 30
        section: sec-7-2
        say:
          en: Use the long span.
          th: ต้องใช้ช่วงด้านยาว
      - formula: h_min * 30 / 33
        section: sec-7-2
        say:
          en: That divisor is for an interior panel.
          th: ตัวหารนี้ใช้กับแผงภายใน
  - id: b
    kind: choice
    ask:
      en: May a slab {h} thick be used without computing its deflection?
      th: ใช้แผ่นพื้นหนา {h} โดยไม่คำนวณการโก่งตัวได้หรือไม่
    options:
      - id: 'yes'
        when: ok
        text:
          en: 'Yes'
          th: ได้
        explain:
          en: That needs $h \ge h_{\min}$.
          th: ต้องมี $h \ge h_{\min}$
      - id: 'no'
        when: not ok
        text:
          en: 'No'
          th: ไม่ได้
        explain:
          en: A thinner slab needs the calculation.
          th: แผ่นพื้นที่บางกว่าค่าน้อยที่สุดต้องคำนวณการโก่งตัว
