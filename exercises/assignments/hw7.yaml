format: 1
title:
  en: 'Homework 7: Two-way slab systems'
  th: 'การบ้าน 7: ระบบแผ่นพื้นสองทาง'
feedback: full
problems:
  '7.2': 10
  '7.3': 10
  '7.4': 10
  '7.8': 10
