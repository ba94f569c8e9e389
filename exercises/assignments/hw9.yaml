format: 1
title:
  en: 'Homework 9: Slender columns'
  th: 'การบ้าน 9: เสาชะลูด'
feedback: full
problems:
  '9.2': 10
  '9.3': 10
  '9.4': 10
  '9.6': 10
