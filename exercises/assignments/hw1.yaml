format: 1
title:
  en: 'Homework 1: Design methods and strength requirements'
  th: 'การบ้าน 1: วิธีการออกแบบและข้อกำหนดด้านกำลัง'
feedback: full
problems:
  '1.1': 10
  '1.2': 10
  '1.4': 10
  '1.6': 10
