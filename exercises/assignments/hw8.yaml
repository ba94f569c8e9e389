format: 1
title:
  en: 'Homework 8: Short columns'
  th: 'การบ้าน 8: เสาสั้น'
feedback: full
problems:
  '8.2': 10
  '8.4': 10
  '8.6': 10
  '8.8': 10
