format: 1
title:
  en: Four laced angles
  th: เสาประกอบจากเหล็กฉากสี่ท่อน
example: D.2
given:
  h: {from: 30, to: 50, step: 5}
  L: {from: 700, to: 1200, step: 50}
statement:
  en: Four angles ({A1=}, {I1=}, {c=}, {rv=}) form a square of side {h}, heels outward. The pinned column is {L}
    long, with {Fy=} and {E=}.
  th: เหล็กฉากสี่ท่อน ({A1=}, {I1=}, {c=}, {rv=}) ประกอบเป็นสี่เหลี่ยมจัตุรัสด้านละ {h} หันสันออกด้านนอก เสาปลายยึดหมุนยาว
    {L} ใช้ {Fy=} และ {E=}
parts:
  - id: a
    kind: number
    result: I_total
    ask:
      en: Find the moment of inertia.
      th: จงหาโมเมนต์อินเนอร์เชีย
    hints:
      - en: Use the parallel-axis theorem.
        th: ใช้ทฤษฎีบทแกนขนาน
    mistakes:
      - formula: 4*I1
        section: sec-d-2
        say:
          en: Add $A\,e^2$.
          th: ต้องรวม $A\,e^2$ ด้วย
      - formula: 4*I1+A*h^2/4
        section: sec-d-2
        say:
          en: Subtract $c$ from $h/2$.
          th: ต้องหัก $c$ ออกจาก $h/2$
  - id: b
    kind: number
    result: Pa
    ask:
      en: Find the allowable load.
      th: จงหาน้ำหนักที่ยอมให้
    hints:
      - en: Use $r$ of the whole section.
        th: ใช้ $r$ ของหน้าตัดรวม
  - id: c
    kind: number
    result: L1_max
    ask:
      en: How far apart may the lacing points on one angle be?
      th: จุดยึดบนเหล็กฉากแต่ละท่อนห่างกันได้มากที่สุดเท่าใด
    hints:
      - en: One angle must be less slender than the whole column.
        th: เหล็กฉากท่อนเดียวต้องชะลูดน้อยกว่าเสาทั้งต้น
    mistakes:
      - formula: 0.75*KLr*sqrt(I1/A1)
        section: sec-d-2-lacing
        say:
          en: Use the angle's least radius, $r_v$.
          th: ใช้รัศมีไจเรชันน้อยที่สุดของเหล็กฉาก คือ $r_v$
