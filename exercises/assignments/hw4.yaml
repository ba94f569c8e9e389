format: 1
title:
  en: 'Homework 4: Deflections'
  th: 'การบ้าน 4: การโก่งตัว'
feedback: full
problems:
  '4.2': 10
  '4.4': 10
  '4.6': 10
  '4.9': 10
