format: 1
title:
  en: 'Homework 10: Footings'
  th: 'การบ้าน 10: ฐานราก'
feedback: full
problems:
  '10.2': 10
  '10.3': 10
  '10.6': 10
  '10.8': 10
