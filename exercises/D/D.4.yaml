format: 1
title:
  en: Sizing the lacing
  th: การกำหนดขนาดท่อนยึดทแยง
example: D.3
given:
  P: {from: 90, to: 125, step: 5}
  h: 35
  g: {from: 22, to: 27, step: 1}
  t_lace: [0.8, 0.9]
require:
  - ok
statement:
  en: A column of two channels carries {P=}. Both faces have single lacing at {theta} to its axis, of flats
    {t_lace} thick, with {g=}. Take {Fy=} and {E=}.
  th: เสาประกอบจากเหล็กรางน้ำสองท่อนรับ {P=} ใช้ท่อนยึดทแยงเดี่ยวทั้งสองด้าน ทำมุม {theta} กับแกนเสา เป็นเหล็กแบนหนา {t_lace}
    โดย {g=} ใช้ {Fy=} และ {E=}
parts:
  - id: a
    kind: number
    result: F_lace
    ask:
      en: Find the force in one bar.
      th: จงหาแรงในท่อนยึดหนึ่งท่อน
    hints:
      - en: The shear is 2 % of the load.
        th: แรงเฉือนเท่ากับ 2 % ของน้ำหนัก
    mistakes:
      - formula: 2*F_lace
        section: sec-d-2-lacing
        say:
          en: Two planes of lacing share the shear.
          th: แรงเฉือนแบ่งให้ท่อนยึดสองระนาบ
      - formula: V
        section: sec-d-2-lacing
        say:
          en: The angle is measured from the column's axis, so use $\sin\theta$.
          th: มุมวัดจากแกนเสา จึงต้องใช้ $\sin\theta$
  - id: b
    kind: number
    result: lr_lace
    ask:
      en: Find the bar's slenderness.
      th: จงหาอัตราส่วนความชะลูดของท่อนยึด
    hints:
      - en: The bar is longer than $g$.
        th: ท่อนยึดยาวกว่า $g$
    mistakes:
      - formula: 2*l_lace/t_lace
        section: sec-d-2-lacing
        say:
          en: A flat has $r = t/\sqrt{12}$, not $t/2$.
          th: เหล็กแบนมี $r = t/\sqrt{12}$ ไม่ใช่ $t/2$
  - id: c
    kind: number
    result: b_lace_req
    ask:
      en: Find the width that it needs.
      th: จงหาความกว้างที่ต้องการ
    hints:
      - en: Find $F_a$ at that slenderness.
        th: หา $F_a$ ที่ความชะลูดนั้น
    mistakes:
      - formula: b_lace_req*Fa_lace/Fa
        section: sec-d-2-lacing
        say:
          en: Use the bar's own $F_{al}$, not the column's $F_a$.
          th: ใช้ $F_{al}$ ของท่อนยึดเอง ไม่ใช่ $F_a$ ของเสา
