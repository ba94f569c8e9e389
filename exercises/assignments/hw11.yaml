format: 1
title:
  en: 'Homework 11: Prestressed concrete: flexure'
  th: 'การบ้าน 11: คอนกรีตอัดแรงรับแรงดัด'
feedback: full
problems:
  '11.2': 10
  '11.4': 10
  '11.6': 10
  '11.8': 10
