format: 1
title:
  en: 'Homework 5: Design for flexure'
  th: 'การบ้าน 5: การออกแบบต้านทานแรงดัด'
feedback: full
problems:
  '5.1': 10
  '5.2': 10
  '5.4': 10
  '5.10': 10
