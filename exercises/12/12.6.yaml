format: 1
title:
  en: The detailed method
  th: วิธีละเอียด
example: '12.2'
given:
  x: {from: 1.25, to: 2.25, step: 0.25}
  q_live: {from: 400, to: 800, step: 100}
  q_sd: [50, 100]
  P_strand: {from: 4800, to: 5400, step: 200}
require:
  - abs(Vu/phi_Vc - 1) > 0.03
statement:
  en: A double tee, {width} wide, spans {L}, with {bw=}, {h=}, {A=}, {I=}, {yb=} and {fc=}. It weighs {q_self},
    and a topping of {t_top} (2400 kg/m³) is cast on it unshored, giving {Ic=} and {ybc=}. It then carries {q_sd=}
    and {q_live=}. Its {n_strands} strands, each with {P_strand=}, lie {d_end} below the precast top at the supports
    and {d_mid} at midspan, where they are harped. Work at {x=}.
  th: คานรูปตัวทีคู่กว้าง {width} ช่วง {L} มี {bw=}, {h=}, {A=}, {I=}, {yb=} และ {fc=} หนัก {q_self} เทคอนกรีตทับหน้า
    {t_top} (2400 กก./ม.³) โดยไม่มีค้ำยัน ได้ {Ic=} และ {ybc=} จากนั้นรับ {q_sd=} และ {q_live=} ลวดเกลียว {n_strands}
    เส้น แต่ละเส้นมี {P_strand=} อยู่ต่ำกว่าผิวบนของคานหล่อสำเร็จ {d_end} ที่จุดรองรับ และ {d_mid} ที่กลางช่วงซึ่งเป็นจุดหักมุม
    ให้คิดที่ {x=}
parts:
  - id: a
    kind: number
    result: fd
    ask:
      en: Find $f_d$.
      th: จงหา $f_d$
    hints:
      - en: Each dead load acts on the section that existed when it came.
        th: น้ำหนักคงที่แต่ละส่วนกระทำต่อหน้าตัดที่มีอยู่ในขณะนั้น
    mistakes:
      - formula: 1.4*fd
        section: sec-12-2-flexure
        say:
          en: $f_d$ is unfactored.
          th: $f_d$ ไม่คูณตัวคูณน้ำหนัก
      - formula: (q_self+24*t_top+q_sd)*width*x*(L-x)*50*ybc/Ic
        section: sec-12-2-flexure
        say:
          en: The precast section carries its own weight and the topping alone.
          th: หน้าตัดหล่อสำเร็จรับน้ำหนักตัวเองและคอนกรีตทับหน้าตามลำพัง
  - id: b
    kind: number
    result: Mcr
    ask:
      en: Find $M_{cr}$ for $V_{ci}$.
      th: จงหา $M_{cr}$ สำหรับ $V_{ci}$
    hints:
      - en: $f_{pe}$ is at the soffit.
        th: $f_{pe}$ คิดที่ผิวล่าง
    mistakes:
      - formula: Mcr+0.4*sqrt(fc)*Ic/ybc/100
        section: sec-12-2-flexure
        say:
          en: Here the tension is $1.6\sqrt{f'_c}$.
          th: ในสมการนี้ใช้ $1.6\sqrt{f'_c}$
      - formula: Mcr+fd*Ic/ybc/100
        section: sec-12-2-flexure
        say:
          en: Subtract $f_d$.
          th: ต้องลบ $f_d$
  - id: c
    kind: number
    result: phi_Vc
    ask:
      en: Find $\phi V_c$.
      th: จงหา $\phi V_c$
    hints:
      - en: Find both $V_{ci}$ and $V_{cw}$.
        th: หาทั้ง $V_{ci}$ และ $V_{cw}$
    mistakes:
      - formula: 0.85*max(Vci,Vcw)
        section: sec-12-2-detailed
        say:
          en: The smaller strength governs.
          th: ต้องใช้ค่าที่น้อยกว่า
  - id: d
    kind: choice
    ask:
      en: Is the minimum steel enough because the concrete carries it all?
      th: คอนกรีตรับแรงเฉือนได้ทั้งหมด จนต้องการเพียงเหล็กต่ำสุดใช่หรือไม่
    options:
      - id: 'yes'
        when: concrete_enough
        text:
          en: 'Yes'
          th: ใช่
        explain:
          en: $V_u \le \phi V_c$.
          th: $V_u \le \phi V_c$
      - id: 'no'
        when: not concrete_enough
        text:
          en: 'No'
          th: ไม่ใช่
        explain:
          en: $V_u > \phi V_c$.
          th: $V_u > \phi V_c$
