# A sample of problem format 1. Every later release must open it and draw the same numbers, so never edit it.
format: 1
title: {en: A beam, th: คาน}
calculator: rectangular-analysis
given:
  b: {from: 20, to: 40, step: 5}
  d: {formula: 2*b - 6}
  As: [9.42, 14.73, 19.63]
  fc: 280
require: [ok]
statement:
  en: A beam has {b=}, {d=} and {As=}.
  th: คานมี {b=}, {d=} และ {As=}
parts:
  - id: a
    kind: number
    result: phiMn
    tolerance: 0.01
    ask: {en: Find the design strength., th: จงหากำลังออกแบบ}
    hints:
      - {en: Find $a$ first., th: หา $a$ ก่อน}
    mistakes:
      - formula: phiMn/0.9
        section: sec-5-1
        say: {en: The factor phi is missing., th: ขาดตัวคูณลดกำลัง}
      - using: {d: d + 6}
        section: sec-5-2
        say: {en: You used h for d., th: ใช้ h แทน d}
  - id: b
    kind: choice
    ask: {en: "Is the ratio above 1 %?", th: อัตราส่วนเหล็กเกิน 1 % หรือไม่}
    options:
      - {id: above, when: rho > 0.01, text: {en: Above, th: เกิน}, explain: {en: "It is {rho}.", th: "มีค่า {rho}"}}
      - {id: below, when: rho <= 0.01, text: {en: Not above, th: ไม่เกิน}, explain: {en: "It is {rho}.", th: "มีค่า {rho}"}}
