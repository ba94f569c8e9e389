format: 1
title:
  en: A slab on beams
  th: แผ่นพื้นบนคาน
calculator: panel-by-panel-thickness
given:
  hf: [14, 15, 16]
  L1: {from: 6, to: 7, step: 0.25}
  L2: [5, 5.5]
  h: [55, 60, 65]
  bw: [25, 30]
require:
  - alpha_m_int > 2.5
statement:
  en: A slab {hf} thick has bays of {L1} by {L2}, with beams {bw} wide and {h} deep overall on every column line,
    and {fy=}. Consider an interior panel.
  th: แผ่นพื้นหนา {hf} ช่วงเสา {L1} × {L2} มีคานกว้าง {bw} ลึกทั้งหมด {h} ทุกแนวเสา และ {fy=} จงพิจารณาแผ่นพื้นภายใน
parts:
  - id: a
    kind: number
    result: alpha_m_int
    ask:
      en: Find $\alpha_m$.
      th: จงหา $\alpha_m$
    hints:
      - en: The beams are T-sections, and the slab's width differs each way.
        th: คานเป็นรูปตัวที และความกว้างแผ่นพื้นสองทิศไม่เท่ากัน
    mistakes:
      - formula: alpha_m_int*bw*h^3/12/Ib_int
        section: sec-4-7
        say:
          en: Include the overhangs of slab in $I_b$.
          th: ต้องรวมส่วนยื่นของแผ่นพื้นใน $I_b$
  - id: b
    kind: number
    result: h_min_int
    ask:
      en: Find the least thickness.
      th: จงหาความหนาต่ำสุด
    hints:
      - en: $\alpha_m$ chooses the formula.
        th: เลือกสูตรตาม $\alpha_m$
    mistakes:
      - formula: h_min_int*L1/(L1-bw/100)
        section: sec-4-7
        say:
          en: Use the clear span.
          th: ต้องใช้ช่วงว่าง
      - formula: h_min_int/beta
        section: sec-4-7
        say:
          en: Use the long span.
          th: ต้องใช้ช่วงด้านยาว
      - formula: h_min_int*(36+9*beta)/(36+5*beta*(alpha_m_int-0.2))
        section: sec-4-7
        say:
          en: That formula stops at $\alpha_m$ = 2.
          th: สูตรนี้ใช้ได้ถึง $\alpha_m$ = 2 เท่านั้น
