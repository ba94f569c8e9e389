format: 1
title:
  en: Bearing
  th: กำลังแบกทาน
calculator: bearing
given:
  c1: [30, 35, 40]
  c2: {formula: c1}
  B: {from: 50, to: 130, step: 10}
  h: 50
  fc: [180, 210, 240]
  fc_col: [280, 320, 350]
statement:
  en: A column, {c1} by {c2}, with {fc_col=}, stands at the centre of a square block of side {B}, {h} thick,
    with {fc=}.
  th: 'เสาขนาด {c1} × {c2} มี {fc_col=} ตั้งกลางฐานจัตุรัสด้านละ {B} หนา {h} ซึ่งมี {fc=} '
parts:
  - id: a
    kind: number
    result: phiPnb_support
    ask:
      en: Find the design bearing strength of the block.
      th: จงหากำลังแบกทานออกแบบของฐาน
    hints:
      - en: Find $A_2/A_1$.
        th: หา $A_2/A_1$
    mistakes:
      - formula: 0.595*fc*c1*c2*sqrt(A2/c1/c2)/1000
        section: sec-2-4
        say:
          en: The gain is at most 2.
          th: ตัวคูณเพิ่มต้องไม่เกิน 2
      - formula: 0.595*fc*A2/1000
        section: sec-2-4
        say:
          en: Take the square root of $A_2/A_1$.
          th: ต้องถอดรากที่สองของ $A_2/A_1$
  - id: b
    kind: choice
    ask:
      en: Which concrete governs?
      th: คอนกรีตส่วนใดควบคุม
    options:
      - id: column
        when: phiPnb_column <= phiPnb_support
        text:
          en: The column's
          th: ของเสา
        explain:
          en: The column carries {phiPnb_column}.
          th: เสารับได้ {phiPnb_column}
      - id: block
        when: phiPnb_column > phiPnb_support
        text:
          en: The block's
          th: ของฐาน
        explain:
          en: The column carries {phiPnb_column}.
          th: เสารับได้ {phiPnb_column}
