format: 1
title:
  en: 'Homework A: Wall, combined and strap footings'
  th: 'การบ้าน A: ฐานรากรับผนัง ฐานรากร่วม และฐานรากแบบมีคานเชื่อม'
feedback: full
problems:
  A.1: 10
  A.2: 10
  A.4: 10
  A.5: 10
