format: 1
title:
  en: 'Homework C: Static capacity of piles'
  th: 'การบ้าน C: กำลังรับน้ำหนักสถิตของเสาเข็ม'
feedback: full
problems:
  C.1: 10
  C.2: 10
  C.3: 10
  C.4: 10
