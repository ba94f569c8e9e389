format: 1
title:
  en: Will it buckle?
  th: เสาเข็มจะโก่งเดาะหรือไม่
example: C.3
given:
  A: 63.53
  Iy: 1600
  L: {from: 14, to: 26, step: 1}
  K: {from: 2, to: 7, step: 0.5}
  Fy: [2500, 3600]
require:
  - abs(shape_ratio/shape_limit-1)>0.04
statement:
  en: An H 200×200 pile has {A=}, $I_x$ = 4720 cm⁴, {Iy=}, {Fy=} and {E=}. It is {L} long with pinned ends, in clay
    with {K=}.
  th: เสาเข็ม H 200×200 มี {A=}, $I_x$ = 4720 ซม.⁴, {Iy=}, {Fy=} และ {E=} ยาว {L} ปลายยึดหมุน อยู่ในดินเหนียวที่มี
    {K=}
parts:
  - id: a
    kind: number
    result: Pcr_long
    ask:
      en: Find the long-pile buckling load.
      th: จงหาน้ำหนักวิกฤตของเสาเข็มยาว
    hints:
      - en: It does not depend on the length.
        th: ค่านี้ไม่ขึ้นกับความยาว
    mistakes:
      - formula: Pcr_free
        section: sec-c-3-buckling
        say:
          en: The factor 2 is missing; yours is the load with a free end.
          th: ขาดตัวคูณ 2 ค่าที่ได้เป็นของกรณีปลายอิสระ
      - using:
          Iy: 4720
        section: sec-c-3-buckling
        say:
          en: A pile buckles about its weak axis.
          th: เสาเข็มโก่งเดาะรอบแกนรอง
      - formula: Pcr_long/sqrt(20)
        section: sec-c-3-buckling
        say:
          en: Use $K$, which is $k_h$ already multiplied by the width.
          th: ใช้ $K$ ซึ่งคือ $k_h$ ที่คูณความกว้างแล้ว
  - id: b
    kind: number
    result: Pcr
    ask:
      en: Find the buckling load with a whole number of half-waves.
      th: จงหาน้ำหนักวิกฤตเมื่อจำนวนครึ่งคลื่นเป็นจำนวนเต็ม
    hints:
      - en: Try the whole numbers on each side of $\beta^{1/4}$.
        th: ลองจำนวนเต็มทั้งสองข้างของ $\beta^{1/4}$
    mistakes:
      - formula: PE
        section: sec-c-3-buckling
        say:
          en: That is Euler's load, with no soil.
          th: ค่านี้คือน้ำหนักออยเลอร์ ซึ่งไม่คิดดิน
      - formula: PE*(1+beta)
        section: sec-c-3-buckling
        say:
          en: One half-wave is not the weakest mode.
          th: ครึ่งคลื่นเดียวไม่ใช่รูปแบบที่ให้น้ำหนักต่ำสุด
  - id: c
    kind: number
    result: shape_ratio
    ask:
      en: Find the section's ratio in Bjerrum's criterion.
      th: จงหาอัตราส่วนของหน้าตัดในเกณฑ์ของ Bjerrum
    hints:
      - en: It has no unit.
        th: ค่านี้ไม่มีหน่วย
    mistakes:
      - formula: Iy/A
        section: sec-c-3-buckling
        say:
          en: The area is squared.
          th: พื้นที่ต้องยกกำลังสอง
  - id: d
    kind: choice
    ask:
      en: By that criterion, which comes first?
      th: ตามเกณฑ์นี้ อย่างใดเกิดก่อน
    options:
      - id: buckling
        when: buckles_first
        text:
          en: Buckling
          th: การโก่งเดาะ
        explain:
          en: Buckling comes first when the ratio is at or below the limit.
          th: การโก่งเดาะเกิดก่อนเมื่ออัตราส่วนไม่เกินขีดจำกัด
      - id: yield
        when: not buckles_first
        text:
          en: Yield
          th: การคราก
        explain:
          en: Yield comes first when the ratio is above the limit.
          th: การครากเกิดก่อนเมื่ออัตราส่วนเกินขีดจำกัด
  - id: e
    kind: formula
    result: Pcr_long
    ask:
      en: Write the formula for a long pile's buckling load.
      th: จงเขียนสูตรน้ำหนักวิกฤตของเสาเข็มยาว
    hints:
      - en: It needs only the stiffnesses of the soil and the pile.
        th: ใช้เพียงสติฟเนสของดินและของเสาเข็ม
    mistakes:
      - formula: sqrt(K*EI)
        section: sec-c-3-buckling
        say:
          en: That is the load with a free end.
          th: สูตรนี้เป็นของกรณีปลายอิสระ
