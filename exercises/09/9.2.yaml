format: 1
title:
  en: The effective length
  th: ความยาวประสิทธิผล
calculator: effective-length
given:
  sway: true
  source: members
  b: [35, 40, 45]
  h: [40, 45, 50]
  heights: 4.5,3.5
  b_beam: [25, 30]
  h_beam: [50, 55, 60]
  spans: 6,8
  psi_B: 1
statement:
  en: In a sway frame, columns with {b=} and {h=}, 4.5 m and 3.5 m long, meet beams {b_beam} by {h_beam} that span
    6 m and 8 m. The side $h$ lies in the plane of the frame. The lower column has $\psi$ = 1 at its base.
  th: ในโครงเซ เสาที่มี {b=} และ {h=} ยาว 4.5 ม. และ 3.5 ม. ต่อกับคานขนาด {b_beam} × {h_beam} ช่วง 6 ม. และ 8 ม.
    ด้าน $h$ อยู่ในระนาบของโครง เสาต้นล่างมี $\psi$ = 1 ที่โคน
parts:
  - id: a
    kind: number
    result: psi
    ask:
      en: Find $\psi$ at the joint.
      th: จงหา $\psi$ ที่จุดต่อ
    hints:
      - en: Columns over beams, both cracked.
        th: เสาหารด้วยคาน โดยลดค่าทั้งคู่
    mistakes:
      - formula: psi/2
        section: sec-9-2-length
        say:
          en: Use 0.70 and 0.35 of the gross inertias.
          th: ต้องใช้ 0.70 และ 0.35 ของโมเมนต์อินเนอร์เชียเต็มหน้าตัด
      - formula: 1/psi
        section: sec-9-2-length
        say:
          en: The columns go on top.
          th: เสาต้องเป็นตัวเศษ
      - formula: psi*3.5/8
        section: sec-9-2-length
        say:
          en: The column above counts too.
          th: ต้องนับเสาชั้นบนด้วย
  - id: b
    kind: number
    result: k_approx
    ask:
      en: Find $k$ by the closed formula.
      th: จงหา $k$ จากสูตรประมาณ
    hints:
      - en: Start from the mean $\psi$.
        th: เริ่มจากค่าเฉลี่ยของ $\psi$
    mistakes:
      - formula: min(0.75+0.05*psi,0.9)
        section: sec-9-2-length
        say:
          en: That formula is for a braced frame. In sway, $k$ exceeds 1.
          th: สูตรนั้นใช้กับโครงไม่เซ ในโครงเซ $k$ ต้องมากกว่า 1
