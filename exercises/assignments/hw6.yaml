format: 1
title:
  en: 'Homework 6: Shear'
  th: 'การบ้าน 6: แรงเฉือน'
feedback: full
problems:
  '6.2': 10
  '6.4': 10
  '6.6': 10
  '6.8': 10
