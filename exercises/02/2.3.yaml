format: 1
title:
  en: The most axial load
  th: แรงตามแนวแกนสูงสุด
example: '2.3'
given:
  b: [30, 35, 40]
  h: [35, 40, 45]
  n_bars: [8, 10]
  bar: [DB25, DB28]
  fc: [240, 280, 320]
  fy: 4000
statement:
  en: A tied column, {b} by {h}, has {n_bars}-{bar}. Take {fc=} and {fy=}.
  th: เสาปลอกเดี่ยวขนาด {b} × {h} เสริม {n_bars}-{bar} กำหนดให้ {fc=} และ {fy=}
parts:
  - id: a
    kind: number
    result: Po
    ask:
      en: Find the squash load.
      th: จงหากำลังรับแรงอัดตรงศูนย์
    hints:
      - en: Add the concrete's share to the steel's.
        th: รวมแรงส่วนของคอนกรีตกับของเหล็ก
    mistakes:
      - formula: Po+0.85*fc*Ast/1000
        section: sec-2-2-axial
        say:
          en: Deduct the bars from the concrete.
          th: ต้องหักเนื้อที่เหล็กออกจากคอนกรีต
  - id: b
    kind: number
    result: phiPn_max
    ask:
      en: Find the largest factored load allowed.
      th: จงหาแรงประลัยสูงสุดที่ยอมให้
    hints:
      - en: Two factors apply.
        th: ต้องใช้ตัวคูณสองตัว
    mistakes:
      - formula: 0.8*Po
        section: sec-2-2-axial
        say:
          en: 0.80 is the cap; $\phi$ is still missing.
          th: 0.80 คือเพดาน ยังขาด $\phi$
      - formula: 0.7*Po
        section: sec-2-2-axial
        say:
          en: The cap of 0.80 is missing.
          th: ยังขาดเพดาน 0.80
