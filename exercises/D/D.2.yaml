format: 1
title:
  en: An inelastic column in a sway frame
  th: เสาอินอิลาสติกในโครงเซ
example: D.1
given:
  PD: {from: 50, to: 65, step: 5}
  PL: {from: 55, to: 75, step: 5}
  Lc: [325, 350, 375, 400]
  Lb: [700, 800, 900]
statement:
  en: A column with $A$ = {A_b}, $I_x$ = {Ix_b} and $r_x$ = {rx_b} is {Lc} long and carries {PD=} and {PL=}. Each
    end meets a like column and two girders with {Ib=} and span {Lb}. The frame sways. Take {Fy=} and {E=}.
  th: เสามี $A$ = {A_b}, $I_x$ = {Ix_b} และ $r_x$ = {rx_b} ยาว {Lc} รับ {PD=} และ {PL=} แต่ละปลายต่อกับเสาแบบเดียวกันหนึ่งต้น
    และคานสองตัวที่มี {Ib=} ช่วง {Lb} โครงมีการเซ ใช้ {Fy=} และ {E=}
parts:
  - id: a
    kind: number
    result: SRF
    ask:
      en: Find the stiffness reduction factor.
      th: จงหาตัวคูณลดสติฟเนส
    hints:
      - en: Find by trial the slenderness at which $F_a = P/A$.
        th: ทดลองหาความชะลูดที่ทำให้ $F_a = P/A$
    mistakes:
      - formula: fa_b/Fy
        section: sec-d-1
        say:
          en: SRF is $f_a/F'_e$, not $f_a/F_y$.
          th: SRF คือ $f_a/F'_e$ ไม่ใช่ $f_a/F_y$
  - id: b
    kind: number
    result: G_b
    ask:
      en: Find the reduced $G$.
      th: จงหา $G$ ที่ลดค่าแล้ว
    hints:
      - en: Columns over girders, times SRF.
        th: เสาหารด้วยคาน แล้วคูณ SRF
    mistakes:
      - formula: G_b/SRF
        section: sec-d-1
        say:
          en: That is the elastic $G$.
          th: ค่านี้คือ $G$ ช่วงอิลาสติก
      - formula: SRF^2/G_b
        section: sec-d-1
        say:
          en: The columns go on top.
          th: เสาต้องเป็นตัวเศษ
      - formula: G_b/SRF^2
        section: sec-d-1
        say:
          en: SRF reduces the columns, not the girders.
          th: SRF ใช้ลดสติฟเนสของเสา ไม่ใช่ของคาน
  - id: c
    kind: number
    result: Pa_b
    ask:
      en: Find the allowable load in the plane of the frame.
      th: จงหาน้ำหนักที่ยอมให้ในระนาบของโครง
    hints:
      - en: Read $K$ from the sway chart.
        th: อ่าน $K$ จากแผนภูมิของโครงเซ
    mistakes:
      - formula: SRF*Pa_b
        section: sec-d-1
        say:
          en: SRF acts on $G$, not on $F_a$.
          th: SRF ใช้คูณ $G$ ไม่ใช่ $F_a$
