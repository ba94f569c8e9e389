format: 1
title:
  en: Earth pressure and earthquake
  th: แรงดันดินและแผ่นดินไหว
calculator: load-combinations
given:
  D: {from: 4, to: 10, step: 0.5}
  L: {from: 2, to: 6, step: 0.5}
  W: 0
  E: {from: 2, to: 4, step: 0.5}
  H: {from: -14, to: -8, step: 0.5}
require: [Mu_max > 1.03*(1.4*D + 1.7*L)]
statement:
  en: A section has service moments {D=} and {L=}, with {H=} from earth pressure and {E=} either way from earthquake.
  th: หน้าตัดมีโมเมนต์ใช้งาน {D=} และ {L=} มี {H=} จากแรงดันดิน และ {E=} จากแผ่นดินไหวได้ทั้งสองทิศทาง
parts:
  - id: a
    kind: number
    result: Mu_max
    ask:
      en: Find the largest factored moment.
      th: จงหาโมเมนต์ประลัยสูงสุด
    hints:
      - en: Earthquake enters as wind does, with $1.1E$ for $W$.
        th: แรงแผ่นดินไหวคิดเหมือนแรงลม โดยใช้ $1.1E$ แทน $W$
    mistakes:
      - formula: 0.75*(1.4*D + 1.7*L + 1.7*E)
        section: sec-1-3
        say:
          en: Earthquake takes 1.87 here, not 1.7.
          th: กรณีนี้แรงแผ่นดินไหวคูณ 1.87 ไม่ใช่ 1.7
  - id: b
    kind: number
    result: Mu_min
    ask:
      en: Find the most negative, with its sign.
      th: จงหาค่าที่เป็นลบมากที่สุด พร้อมเครื่องหมาย
    hints:
      - en: Gravity opposes the earth pressure.
        th: น้ำหนักแนวดิ่งหักล้างแรงดันดิน
    mistakes:
      - formula: 1.4*D + 1.7*L + 1.7*H
        section: sec-1-3
        say:
          en: Gravity helps here, so take $0.9D$ and no live load.
          th: น้ำหนักแนวดิ่งช่วยต้าน จึงต้องใช้ $0.9D$ และไม่คิดน้ำหนักบรรทุกจร
      - formula: 0.9*D + 1.4*H
        section: sec-1-3
        say:
          en: Earth pressure is uncertain, and takes 1.7.
          th: แรงดันดินไม่แน่นอน จึงต้องคูณ 1.7
