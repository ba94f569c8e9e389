format: 1
title:
  en: 'Homework 12: Prestressed concrete: shear'
  th: 'การบ้าน 12: คอนกรีตอัดแรงรับแรงเฉือน'
feedback: full
problems:
  '12.1': 10
  '12.2': 10
  '12.4': 10
  '12.6': 10
