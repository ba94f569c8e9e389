format: 1
title:
  en: 'Homework 2: General principles of strength design'
  th: 'การบ้าน 2: หลักการทั่วไปของการออกแบบโดยวิธีกำลัง'
feedback: full
problems:
  '2.2': 10
  '2.4': 10
  '2.6': 10
  '2.8': 10
