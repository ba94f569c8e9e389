format: 1
title:
  en: 'Homework 3: Distribution of flexural reinforcement'
  th: 'การบ้าน 3: การจัดเหล็กเสริมรับแรงดัด'
feedback: full
problems:
  '3.1': 10
  '3.2': 10
  '3.4': 10
  '3.6': 10
