format: 1
title:
  en: A pile by the by-law
  th: เสาเข็มตามข้อบัญญัติ
calculator: by-law-pile
given:
  pile: [S-16, S-18, S-22, S-26]
  L: {from: 10, to: 22, step: 1}
statement:
  en: A solid square {pile} pile runs {L} into untested Bangkok soil. Its safe load in the maker's table is {Pa}.
  th: เสาเข็มสี่เหลี่ยมตัน {pile} ยาว {L} ตอกในดินกรุงเทพฯ ที่ไม่มีผลทดสอบ น้ำหนักบรรทุกปลอดภัยตามตารางผู้ผลิตคือ
    {Pa}
parts:
  - id: a
    kind: number
    result: Ra
    ask:
      en: Find its allowable load.
      th: จงหาน้ำหนักที่ยอมให้
    hints:
      - en: Check the pile and the ground.
        th: ตรวจทั้งตัวเสาเข็มและดิน
    mistakes:
      - formula: Pa
        section: sec-b-1
        say:
          en: The table gives the strength of the pile, not of the ground.
          th: ตารางให้กำลังของตัวเสาเข็ม ไม่ใช่กำลังของดิน
      - formula: Qa
        section: sec-b-1
        say:
          en: The pile itself is weaker than that.
          th: ตัวเสาเข็มรับได้น้อยกว่านั้น
