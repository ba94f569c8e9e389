format: 1
title:
  en: 'Homework 13: Prestressed slab systems'
  th: 'การบ้าน 13: ระบบแผ่นพื้นอัดแรง'
feedback: full
problems:
  '13.2': 10
  '13.3': 10
  '13.4': 10
  '13.8': 10
