format: 1
title:
  en: 'Homework B: Pile caps'
  th: 'การบ้าน B: ฐานรากเสาเข็ม'
feedback: full
problems:
  B.2: 10
  B.4: 10
  B.5: 10
  B.7: 10
