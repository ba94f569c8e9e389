format: 1
title:
  en: Wind on a beam end
  th: แรงลมที่ปลายคาน
example: '1.1'
given:
  MD: {from: -12, to: -4, step: 0.5}
  ML: {from: -6, to: -2, step: 0.5}
  MW: {from: 4, to: 12, step: 0.5}
require: [abs(Mu_max) > 0.8, Mu_min < 1.05*U1]
statement:
  en: A beam end has service moments {MD=} and {ML=}, with sagging positive. Wind adds {MW=} either way.
  th: ปลายคานมีโมเมนต์ใช้งาน {MD=} และ {ML=} โดยโมเมนต์บวกทำให้ผิวล่างรับแรงดึง แรงลมให้ {MW=} ได้ทั้งสองทิศทาง
parts:
  - id: a
    kind: number
    result: Mu_min
    ask:
      en: Find the most negative factored moment, with its sign.
      th: จงหาโมเมนต์ประลัยที่เป็นลบมากที่สุด พร้อมเครื่องหมาย
    hints:
      - en: Let the wind add to gravity, and compare with gravity alone.
        th: ให้แรงลมเสริมกับน้ำหนักแนวดิ่ง แล้วเทียบกับกรณีที่ไม่มีลม
    mistakes:
      - formula: Mu_min/0.75
        section: sec-1-3
        say:
          en: The factor 0.75 is missing.
          th: ขาดตัวคูณ 0.75
      - formula: U1 - 0.75*1.7*MW
        section: sec-1-3
        say:
          en: The 0.75 applies to the whole sum, not to wind alone.
          th: ตัวคูณ 0.75 ใช้กับผลรวมทั้งหมด ไม่ใช่เฉพาะแรงลม
  - id: b
    kind: number
    result: Mu_max
    ask:
      en: Find the algebraically largest.
      th: จงหาค่าสูงสุดโดยคิดเครื่องหมาย
    hints:
      - en: Let the wind oppose gravity, with gravity as light as the code allows.
        th: ให้แรงลมต้านน้ำหนักแนวดิ่ง โดยคิดน้ำหนักแนวดิ่งน้อยที่สุดตามมาตรฐาน
    mistakes:
      - formula: 0.75*U3_plus
        section: sec-1-3
        say:
          en: $0.9D + 1.3W$ takes no 0.75.
          th: กรณี $0.9D + 1.3W$ ไม่ต้องคูณ 0.75
      - formula: U2_plus
        section: sec-1-3
        say:
          en: Live load helps here, so leave it out and try $0.9D + 1.3W$.
          th: น้ำหนักบรรทุกจรช่วยต้านในกรณีนี้ จึงต้องตัดออกและลอง $0.9D + 1.3W$
  - id: c
    kind: choice
    ask:
      en: Does the end need bottom steel for these loads?
      th: ปลายคานต้องมีเหล็กล่างเพื่อรับแรงชุดนี้หรือไม่
    options:
      - id: needed
        when: reversal
        text:
          en: It does.
          th: ต้องมี
        explain:
          en: Bottom steel is needed if any combination is positive.
          th: ต้องมีเหล็กล่างเมื่อมีกรณีใดให้โมเมนต์บวก
      - id: unneeded
        when: not reversal
        text:
          en: It does not.
          th: ไม่ต้องมี
        explain:
          en: None is needed by calculation if every combination is negative.
          th: ถ้าทุกกรณีให้โมเมนต์ลบ การคำนวณจะไม่ต้องการเหล็กล่าง
