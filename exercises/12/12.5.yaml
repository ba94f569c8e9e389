format: 1
title:
  en: Web shear near the end
  th: แรงเฉือนในเอวคานใกล้ปลาย
example: '12.1'
given:
  x_end: [0.45, 0.5, 0.55]
  n_strands: [10, 12, 14]
  fse: {from: 10000, to: 11500, step: 500}
  d_end: [50, 55, 60]
  lam: 0.85
statement:
  en: A pretensioned tee spans {L}, with {bw=}, a precast depth {h=}, a topping of {t_top}, {fc=} and {lam=}. Its strands lie {d_end}
    below the precast top at the supports and {d_mid} at midspan, where they are harped. The precast section has
    {A=}, {I=} and {yb=}, and alone carries {wd=}, its own weight included; {ybc=}. There are {n_strands} strands of {A_strand}, with {db_strand=}
    and {fse=}. The beam ends at its support. Work at {x_end} from the end.
  th: คานรูปตัวทีแบบดึงก่อนช่วง {L} มี {bw=} ส่วนหล่อสำเร็จลึก {h=} คอนกรีตทับหน้า {t_top}, {fc=} และ {lam=} ลวดอยู่ต่ำกว่าผิวบนของคานหล่อสำเร็จ
    {d_end} ที่จุดรองรับ และ {d_mid} ที่กลางช่วงซึ่งเป็นจุดหักมุม หน้าตัดหล่อสำเร็จมี {A=}, {I=} และ {yb=} และรับ
    {wd=} ซึ่งรวมน้ำหนักตัวเองแล้วตามลำพัง ส่วน {ybc=} มีลวดเกลียว {n_strands} เส้น เส้นละ {A_strand} โดย {db_strand=} และ {fse=} ปลายคานอยู่ที่จุดรองรับ
    ให้คิดที่ระยะ {x_end} จากปลาย
parts:
  - id: a
    kind: number
    result: P_end
    ask:
      en: Find the prestress force there.
      th: จงหาแรงอัดที่หน้าตัดนั้น
    hints:
      - en: Compare with the transfer length.
        th: เทียบกับระยะถ่ายแรง
    mistakes:
      - formula: n_strands*A_strand*fse
        section: sec-12-2-ends
        say:
          en: The section is within the transfer length.
          th: หน้าตัดนี้อยู่ภายในระยะถ่ายแรง
  - id: b
    kind: number
    result: fpc
    ask:
      en: Find $f_{pc}$.
      th: จงหา $f_{pc}$
    hints:
      - en: It is at the composite centroid, with the precast properties.
        th: คิดที่เซนทรอยด์ของหน้าตัดเชิงประกอบ ด้วยคุณสมบัติของหน้าตัดหล่อสำเร็จ
    mistakes:
      - formula: P_end/A
        section: sec-12-2-web
        say:
          en: That is the stress at the precast centroid.
          th: ค่านี้เป็นหน่วยแรงที่เซนทรอยด์ของหน้าตัดหล่อสำเร็จ
  - id: c
    kind: number
    result: Vcw
    ask:
      en: Find $V_{cw}$.
      th: จงหา $V_{cw}$
    hints:
      - en: The strands slope.
        th: ลวดมีความเอียง
    mistakes:
      - formula: Vcw-P_end*(d_mid-d_end)/(50*L)
        section: sec-12-2-web
        say:
          en: Add $V_p$.
          th: ต้องบวก $V_p$
      - formula: Vcw-2*P_end*(d_mid-d_end)/(50*L)
        section: sec-12-2-web
        say:
          en: '$V_p$ helps: add it.'
          th: $V_p$ ช่วยรับแรงเฉือน ต้องบวก ไม่ใช่ลบ
      - using:
          lam: '1'
        section: sec-12-1
        say:
          en: 'The concrete is lightweight: multiply the root by $\lambda$.'
          th: เป็นคอนกรีตมวลเบา ต้องคูณรากที่สองด้วย $\lambda$
