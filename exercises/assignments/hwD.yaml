format: 1
title:
  en: 'Homework D: Steel columns and base plates'
  th: 'การบ้าน D: เสาเหล็กและแผ่นรองฐานเสา'
feedback: full
problems:
  D.2: 10
  D.4: 10
  D.5: 10
  D.6: 10
