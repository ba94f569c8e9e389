format: 1
title:
  en: The equivalent column
  th: เสาเทียบเท่า
calculator: post-tensioned-strip
given:
  h: [18, 20, 22]
  l2: [5, 5.5, 6]
  H: [2.8, 3, 3.2]
  c1_int: [50, 55, 60]
  c2_int: [30, 35, 40]
statement:
  en: A flat plate {h} thick has frames {l2} wide and storeys {H} high. An interior column is {c1_int} along the
    span and {c2_int} across it, above and below the slab.
  th: แผ่นพื้นไร้คานหนา {h} โครงกว้าง {l2} ความสูงชั้น {H} เสาภายในทั้งเหนือและใต้พื้นมีด้านตามแนวช่วง {c1_int}
    และด้านขวาง {c2_int}
parts:
  - id: a
    kind: number
    result: Kec_int
    ask:
      en: Find $K_{ec}/E_c$.
      th: จงหา $K_{ec}/E_c$
    hints:
      - en: Two columns and two arms, in series.
        th: เสาสองต้นต่ออนุกรมกับองค์อาคารรับแรงบิดสองข้าง
    mistakes:
      - formula: 8*c2_int*c1_int^3/12/(100*H-2*h)
        section: sec-13-3
        say:
          en: That is $\Sigma K_c$. The arms make the joint softer.
          th: ค่านี้คือ $\Sigma K_c$ องค์อาคารรับแรงบิดทำให้จุดต่ออ่อนลง
      - using:
          c1_int: c2_int
          c2_int: c1_int
        section: sec-13-3
        say:
          en: You swapped $c_1$ and $c_2$.
          th: สลับ $c_1$ กับ $c_2$
      - formula: 1/(2/Kec_int-(100*H-2*h)*12/(8*c2_int*c1_int^3))
        section: sec-13-3
        say:
          en: There is an arm on each side of the column.
          th: องค์อาคารรับแรงบิดมีทั้งสองข้างของเสา
  - id: b
    kind: formula
    result: Kec_int
    ask:
      en: Write the formula for $K_{ec}$.
      th: จงเขียนสูตรของ $K_{ec}$
    hints:
      - en: In series, it is the flexibilities that add.
        th: เมื่อต่อกันแบบอนุกรม ส่วนกลับของสติฟเนสจะรวมกัน
    mistakes:
      - formula: SigmaKc + SigmaKt
        section: sec-13-3
        say:
          en: That is for springs in parallel.
          th: สูตรนี้เป็นของสปริงที่ต่อขนานกัน
