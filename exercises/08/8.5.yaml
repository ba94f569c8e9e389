format: 1
title:
  en: A lightly loaded column
  th: เสารับแรงน้อย
calculator: column-steel
given:
  Pu: {from: 15, to: 40, step: 5}
  Mu: {from: 18, to: 30, step: 2}
  b: [35, 40]
  h: [45, 50]
  d_prime: 6
  fc: 280
  fy: 4000
statement:
  en: A short tied column with {b=} and {h=} has equal steel on two faces at {d_prime=}. It carries {Pu=} and {Mu=}.
    Take {fc=} and {fy=}.
  th: เสาสั้นปลอกเดี่ยวมี {b=} และ {h=} เสริมเหล็กเท่ากันสองด้านที่ {d_prime=} รับ {Pu=} และ {Mu=} กำหนดให้ {fc=}
    และ {fy=}
parts:
  - id: a
    kind: number
    result: phi
    ask:
      en: Find $\phi$.
      th: จงหา $\phi$
    hints:
      - en: Compare $P_u$ with $0.10f'_c A_g$.
        th: เปรียบเทียบ $P_u$ กับ $0.10f'_c A_g$
    mistakes:
      - formula: '0.7'
        section: sec-8-0
        say:
          en: At this low load $\phi$ may rise.
          th: ที่แรงต่ำเช่นนี้ $\phi$ เพิ่มขึ้นได้
      - formula: '0.9'
        section: sec-8-0
        say:
          en: 0.90 needs no axial load at all.
          th: 0.90 ใช้เมื่อไม่มีแรงตามแนวแกนเลย
      - formula: 0.9-(0.9-phi)/0.7
        section: sec-8-0
        say:
          en: The formula takes $P_u$, not $P_n$.
          th: สูตรนี้ใช้ $P_u$ ไม่ใช่ $P_n$
  - id: b
    kind: number
    result: As_approx
    ask:
      en: Find the steel on each face, taking both faces to yield.
      th: จงหาเหล็กแต่ละด้าน โดยถือว่าครากทั้งสองด้าน
    hints:
      - en: The load alone sets the block.
        th: ความลึกของบล็อกขึ้นกับแรงตามแนวแกนเท่านั้น
    mistakes:
      - formula: 2*As_approx
        section: sec-8-6-formulas
        say:
          en: This is the total, for both faces.
          th: ค่านี้คือเหล็กรวมทั้งสองด้าน
      - using:
          Pu: Pu*phi
          Mu: Mu*phi
        section: sec-8-6-formulas
        say:
          en: Divide by $\phi$ first.
          th: ต้องหารด้วย $\phi$ ก่อน
