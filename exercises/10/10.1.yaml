format: 1
title:
  en: The base and the design pressure
  th: ขนาดฐานและแรงดันออกแบบ
example: '10.1'
given:
  PD: {from: 90, to: 160, step: 10}
  PL: {from: 60, to: 120, step: 10}
  qa: [22, 24, 26]
  Df: [1.2, 1.5, 1.8]
statement:
  en: A column carries {PD=} and {PL=}. The soil allows {qa=} at {Df=}. Fill and concrete average {gamma_avg}, and
    the floor adds {surcharge}.
  th: เสารับ {PD=} และ {PL=} ดินรับได้ {qa=} ที่ระดับ {Df=} ดินถมและคอนกรีตหนักเฉลี่ย {gamma_avg} และมีน้ำหนักกดทับบนพื้น
    {surcharge}
parts:
  - id: a
    kind: number
    result: A_req
    ask:
      en: Find the base area required.
      th: จงหาพื้นที่ฐานที่ต้องการ
    hints:
      - en: Find the net allowable pressure first.
        th: หาแรงดันดินสุทธิที่ยอมให้ก่อน
    mistakes:
      - formula: Pu/q_net
        section: sec-10-1
        say:
          en: The area comes from service loads.
          th: พื้นที่ฐานต้องหาจากน้ำหนักบรรทุกใช้งาน
      - formula: (PD+PL)/qa
        section: sec-10-1
        say:
          en: Deduct the fill, the footing and the surcharge from the allowable pressure.
          th: ต้องหักดินถม ฐานราก และน้ำหนักกดทับออกจากแรงดันที่ยอมให้
  - id: b
    kind: number
    result: qu
    ask:
      en: The footing is made {B} square. Find the pressure for strength design.
      th: ถ้าใช้ฐานจัตุรัสด้านละ {B} จงหาแรงดันที่ใช้ออกแบบกำลัง
    hints:
      - en: Only the column's load bends the footing.
        th: เฉพาะน้ำหนักจากเสาที่ดัดฐานราก
    mistakes:
      - formula: (PD+PL)/B^2
        section: sec-10-1
        say:
          en: Strength design uses the factored load.
          th: การออกแบบกำลังต้องใช้น้ำหนักบรรทุกประลัย
      - formula: qu+1.4*gamma_avg*Df+1.7*surcharge
        section: sec-10-1
        say:
          en: The soil directly under the fill and the surcharge cancels them.
          th: น้ำหนักดินถมและน้ำหนักกดทับหักล้างกับแรงดันดินที่อยู่ข้างใต้
