format: jb-book
root: index
chapters:
  - file: 05-flexural-design/index
    sections:
      - file: 05-flexural-design/floors
      - file: 05-flexural-design/examples
      - file: 05-flexural-design/exercises
  - file: errata
