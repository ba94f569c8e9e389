format: 1
title:
  en: Stirrups
  th: เหล็กลูกตั้ง
example: '12.1'
given:
  x2: {from: 3.5, to: 5, step: 0.5}
  wl: {from: 1300, to: 1800, step: 100}
  n_strands: [8, 10, 14]
  bw: [18, 20, 22]
  lam: 1
require:
  - Av_req > 0.8
statement:
  en: A pretensioned tee spans {L}, with {bw=}, a precast depth {h=}, a topping of {t_top}, {fc=} and {lam=}. Its strands lie {d_end}
    below the precast top at the supports and {d_mid} at midspan, where they are harped. There are {n_strands} strands
    of {A_strand}, with {fpu=} and {fse=}. It carries {wd=}, all its own weight included, and {wl=}. Use the simple method at {x2} from the support,
    with single-leg DB10 stirrups of {fy=}.
  th: คานรูปตัวทีแบบดึงก่อนช่วง {L} มี {bw=} ส่วนหล่อสำเร็จลึก {h=} คอนกรีตทับหน้า {t_top}, {fc=} และ {lam=} ลวดอยู่ต่ำกว่าผิวบนของคานหล่อสำเร็จ
    {d_end} ที่จุดรองรับ และ {d_mid} ที่กลางช่วงซึ่งเป็นจุดหักมุม มีลวดเกลียว {n_strands} เส้น เส้นละ {A_strand}
    โดย {fpu=} และ {fse=} รับ {wd=} ซึ่งรวมน้ำหนักตัวเองทั้งหมดแล้ว และ {wl=} ให้ใช้วิธีอย่างง่ายที่ระยะ {x2} จากจุดรองรับ และใช้เหล็กลูกตั้ง DB10
    ขาเดียว {fy=}
parts:
  - id: a
    kind: number
    result: Av_req
    ask:
      en: Find the shear steel for strength, per metre.
      th: จงหาเหล็กรับแรงเฉือนที่ต้องการเพื่อกำลัง ต่อความยาวหนึ่งเมตร
    hints:
      - en: The steel takes $V_u/\phi - V_c$.
        th: เหล็กรับ $V_u/\phi - V_c$
    mistakes:
      - formula: Av_req*(Vu_2-Vc_2)/(Vu_2/0.85-Vc_2)
        section: sec-12-3
        say:
          en: $\phi$ is missing.
          th: ลืม $\phi$
  - id: b
    kind: number
    result: Av_min
    ask:
      en: Find the minimum shear steel, per metre.
      th: จงหาเหล็กรับแรงเฉือนต่ำสุด ต่อความยาวหนึ่งเมตร
    hints:
      - en: There are two formulas.
        th: มีสองสูตร
    mistakes:
      - formula: 350*bw/fy
        section: sec-12-3
        say:
          en: The other formula gives less, and the smaller one may be used.
          th: อีกสูตรให้ค่าน้อยกว่า และใช้ค่าที่น้อยกว่าได้
      - formula: Av_min*fse/fpu
        section: sec-12-3
        say:
          en: The formula uses $f_{pu}$.
          th: สูตรนี้ใช้ $f_{pu}$
  - id: c
    kind: number
    result: s
    ask:
      en: Find the widest spacing, unrounded.
      th: จงหาระยะเรียงมากที่สุดโดยไม่ปัดค่า
    hints:
      - en: Check the spacing limit too.
        th: ตรวจสอบขีดจำกัดระยะเรียงด้วย
