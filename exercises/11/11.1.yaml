format: 1
title:
  en: Stresses at transfer
  th: หน่วยแรงขณะถ่ายแรง
calculator: fibre-stresses
given:
  Pp: {from: 100, to: 160, step: 5}
  e: {from: 16, to: 24, step: 1}
  L: {from: 10, to: 13, step: 1}
  fci: [250, 280, 300]
  wd: 504
  Ac: 2100
  Ic: 857500
  yb: 35
  yt: 35
  wl: {from: 600, to: 1000, step: 100}
  wsd: 600
  R: 0.85
require:
  - abs(f_bot_tot) > 12
  - f_bot_tot > -45
  - abs(f_top_mid + 0.8*sqrt(fci)) > 1
statement:
  en: A simple beam of span {L} has {Ac=}, {Ic=} and {yb=}, and is symmetric. It weighs {wd}. At midspan {e=}. The
    force is {Pp=} at transfer, when {fci=}, and {R} of it remains in service, when the beam also carries {wsd=}
    and {wl=}. Compression is positive.
  th: คานช่วงเดียวยาว {L} มีหน้าตัดสมมาตร {Ac=}, {Ic=} และ {yb=} หนัก {wd} ที่กลางช่วง {e=} ขณะถ่ายแรงมี {Pp=} และ
    {fci=} ขณะใช้งานแรงอัดเหลือ {R} เท่า และคานรับ {wsd=} กับ {wl=} เพิ่ม ให้แรงอัดเป็นบวก
parts:
  - id: a
    kind: number
    result: f_bot_mid
    ask:
      en: Find the soffit stress at midspan at transfer.
      th: จงหาหน่วยแรงที่ผิวล่างกลางช่วงขณะถ่ายแรง
    hints:
      - en: Only the self-weight acts, unfactored.
        th: มีเพียงน้ำหนักตัวเอง และไม่คูณตัวคูณน้ำหนัก
    mistakes:
      - using:
          Pp: Pp*R
        section: sec-11-2
        say:
          en: At transfer the force is still $P_p$.
          th: ขณะถ่ายแรง แรงอัดยังเป็น $P_p$
      - using:
          wd: wd+wsd
        section: sec-11-2
        say:
          en: The superimposed load has not yet arrived.
          th: ขณะนั้นยังไม่มีน้ำหนักบรรทุกเพิ่มเติม
      - formula: f_bot_mid-2*Pp*1000*e*yb/Ic
        section: sec-11-1
        say:
          en: A tendon below the centroid compresses the soffit.
          th: ลวดที่อยู่ใต้เซนทรอยด์ทำให้ผิวล่างรับแรงอัด
  - id: b
    kind: number
    result: f_bot_tot
    ask:
      en: Find the soffit stress at midspan under the total load.
      th: จงหาหน่วยแรงที่ผิวล่างกลางช่วงภายใต้น้ำหนักทั้งหมด
    hints:
      - en: Use $P_e = R\,P_p$.
        th: ใช้ $P_e = R\,P_p$
    mistakes:
      - using:
          R: '1'
        section: sec-11-2
        say:
          en: 'In service the losses have happened: use $P_e$.'
          th: ขณะใช้งานเกิดการเสื่อมลดแล้ว ต้องใช้ $P_e$
      - using:
          wd: 1.4*wd
          wsd: 1.4*wsd
          wl: 1.7*wl
        section: sec-11-2
        say:
          en: Stress checks use unfactored loads.
          th: การตรวจสอบหน่วยแรงใช้น้ำหนักที่ไม่คูณตัวคูณ
  - id: c
    kind: choice
    ask:
      en: Does the top fibre at midspan pass at transfer?
      th: ผิวบนที่กลางช่วงผ่านเกณฑ์ขณะถ่ายแรงหรือไม่
    options:
      - id: 'yes'
        when: f_top_mid >= -0.8*sqrt(fci)
        text:
          en: 'Yes'
          th: ผ่าน
        explain:
          en: Any tension is within $0.8\sqrt{f'_{ci}}$.
          th: หน่วยแรงดึงไม่เกิน $0.8\sqrt{f'_{ci}}$
      - id: 'no'
        when: f_top_mid < -0.8*sqrt(fci)
        text:
          en: 'No'
          th: ไม่ผ่าน
        explain:
          en: Its tension exceeds $0.8\sqrt{f'_{ci}}$.
          th: หน่วยแรงดึงเกิน $0.8\sqrt{f'_{ci}}$
