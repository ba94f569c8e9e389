format: 1
title:
  en: A rolled column
  th: เสาเหล็กรูปพรรณ
calculator: steel-column
given:
  frame: given
  Kx: 1
  A: 92.18
  rx: 10.8
  ry: 6.29
  Lx: {from: 350, to: 700, step: 25}
  Ly: {formula: Lx}
  P: {from: 70, to: 110, step: 5}
require:
  - abs(Pa/P-1)>0.02
statement:
  en: A pinned W250×72.4 ({A=}, {rx=}, {ry=}) is unbraced between its ends, so {Lx=} and {Ly=}. It carries {P=} in service.
    Take {Fy=} and {E=}.
  th: เสา W250×72.4 ({A=}, {rx=}, {ry=}) ปลายยึดหมุน ไม่มีค้ำยันระหว่างปลาย โดย {Lx=} และ {Ly=} รับน้ำหนักใช้งาน {P=}
    ใช้ {Fy=} และ {E=}
parts:
  - id: a
    kind: number
    result: Fa
    ask:
      en: Find the allowable stress.
      th: จงหาหน่วยแรงอัดที่ยอมให้
    hints:
      - en: Compare the greater $KL/r$ with $C_c$.
        th: เทียบ $KL/r$ ค่าที่มากกว่ากับ $C_c$
    mistakes:
      - using:
          ry: 10.8
        section: sec-d-0
        say:
          en: The smaller $r$ governs.
          th: ต้องใช้ $r$ ค่าที่น้อยกว่า
      - formula: 12*pi^2*E/(23*KLr^2)
        section: sec-d-0
        say:
          en: Euler's formula holds only above $C_c$.
          th: สูตรออยเลอร์ใช้ได้เฉพาะเมื่อความชะลูดเกิน $C_c$
      - formula: 0.6*Fy*(1-KLr^2*Fy/(4*pi^2*E))
        section: sec-d-0
        say:
          en: The factor of safety is not a fixed 5/3.
          th: อัตราส่วนความปลอดภัยไม่ได้คงที่ที่ 5/3
      - formula: 12/23*Fy*(1-KLr^2*Fy/(4*pi^2*E))
        section: sec-d-0
        say:
          en: The factor of safety reaches 23/12 only at $C_c$.
          th: อัตราส่วนความปลอดภัยจะถึง 23/12 ที่ $C_c$ เท่านั้น
  - id: b
    kind: choice
    ask:
      en: Is the column adequate?
      th: เสานี้ใช้ได้หรือไม่
    options:
      - id: 'yes'
        when: ok
        text:
          en: 'Yes'
          th: ใช้ได้
        explain:
          en: It is if the service load, unfactored, is at most $F_a A$.
          th: ใช้ได้เมื่อน้ำหนักใช้งานที่ไม่คูณตัวคูณไม่เกิน $F_a A$
      - id: 'no'
        when: not ok
        text:
          en: 'No'
          th: ใช้ไม่ได้
        explain:
          en: It fails only if the service load, unfactored, exceeds $F_a A$.
          th: ใช้ไม่ได้ก็ต่อเมื่อน้ำหนักใช้งานที่ไม่คูณตัวคูณเกิน $F_a A$
