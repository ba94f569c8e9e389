format: 1
title:
  en: The two methods compared
  th: เปรียบเทียบสองวิธี
calculator: working-stress-and-strength
given:
  b: [25, 30, 35]
  d: {from: 44, to: 64, step: 5}
  As: [9.42, 12.57, 14.73, 19.63]
  live_ratio: [0.5, 1, 1.5, 2]
  fc: [240, 280]
  fy: [3000, 4000]
require: [ok]
statement:
  en: A beam has {b=}, {d=}, {As=}, {fc=} and {fy=}. Its live load is {live_ratio} times its dead load.
  th: คานมี {b=}, {d=}, {As=}, {fc=} และ {fy=} น้ำหนักบรรทุกจรเป็น {live_ratio} เท่าของน้ำหนักบรรทุกคงที่
parts:
  - id: a
    kind: number
    result: M_sdm
    ask:
      en: What service moment does strength design allow?
      th: วิธีกำลังยอมให้รับโมเมนต์ใช้งานเท่าใด
    hints:
      - en: Divide the design strength by the mean load factor.
        th: หารกำลังออกแบบด้วยตัวคูณเพิ่มน้ำหนักบรรทุกเฉลี่ย
    mistakes:
      - formula: 0.9*Mn
        section: sec-1-1
        say:
          en: This is the factored moment allowed, not the service moment.
          th: ค่านี้คือโมเมนต์ประลัยที่รับได้ ไม่ใช่โมเมนต์ใช้งาน
      - using: {live_ratio: 1/live_ratio}
        section: sec-1-3
        say:
          en: The load factors are swapped. Dead load takes 1.4 and live load 1.7.
          th: ใช้ตัวคูณสลับกัน น้ำหนักบรรทุกคงที่คูณ 1.4 และน้ำหนักบรรทุกจรคูณ 1.7
  - id: b
    kind: number
    result: M_wsd
    ask:
      en: What does working stress design allow? Take $n = 2{,}040{,}000/(15{,}100\sqrt{f'_c})$.
      th: วิธีหน่วยแรงใช้งานยอมให้เท่าใด ให้ใช้ $n = 2{,}040{,}000/(15{,}100\sqrt{f'_c})$
    hints:
      - en: Find the cracked neutral axis, then the moment at which each material reaches its allowable stress.
        th: หาแกนสะเทินของหน้าตัดร้าว แล้วหาโมเมนต์ที่วัสดุแต่ละชนิดมีหน่วยแรงถึงค่าที่ยอมให้
