format: jb-book
root: index
parts:
  - caption: Chapters
    chapters:
      - file: 01-design-methods/index
        sections:
          - file: 01-design-methods/examples
          - file: 01-design-methods/exercises
      - file: 02-principles/index
        sections:
          - file: 02-principles/examples
          - file: 02-principles/exercises
      - file: 03-bar-distribution/index
        sections:
          - file: 03-bar-distribution/examples
          - file: 03-bar-distribution/exercises
      - file: 04-deflections/index
        sections:
          - file: 04-deflections/systems
          - file: 04-deflections/examples
          - file: 04-deflections/exercises
      - file: 05-flexural-design/index
        sections:
          - file: 05-flexural-design/floors
          - file: 05-flexural-design/examples
          - file: 05-flexural-design/exercises
      - file: 06-shear/index
        sections:
          - file: 06-shear/examples
          - file: 06-shear/exercises
      - file: 07-two-way-slabs/index
        sections:
          - file: 07-two-way-slabs/direct-design
          - file: 07-two-way-slabs/examples
          - file: 07-two-way-slabs/exercises
      - file: 08-short-columns/index
        sections:
          - file: 08-short-columns/examples
          - file: 08-short-columns/exercises
      - file: 09-slender-columns/index
        sections:
          - file: 09-slender-columns/examples
          - file: 09-slender-columns/exercises
      - file: 10-footings/index
        sections:
          - file: 10-footings/examples
          - file: 10-footings/exercises
      - file: 11-prestressed-flexure/index
        sections:
          - file: 11-prestressed-flexure/strength
          - file: 11-prestressed-flexure/examples
          - file: 11-prestressed-flexure/exercises
      - file: 12-prestressed-shear/index
        sections:
          - file: 12-prestressed-shear/examples
          - file: 12-prestressed-shear/exercises
      - file: 13-prestressed-slabs/index
        sections:
          - file: 13-prestressed-slabs/examples
          - file: 13-prestressed-slabs/exercises
  - caption: Notes from Thai practice
    chapters:
      - file: A-wall-combined-strap-footings/index
        sections:
          - file: A-wall-combined-strap-footings/examples
          - file: A-wall-combined-strap-footings/exercises
      - file: B-pile-caps/index
        sections:
          - file: B-pile-caps/examples
          - file: B-pile-caps/exercises
      - file: C-pile-capacity/index
        sections:
          - file: C-pile-capacity/examples
          - file: C-pile-capacity/exercises
      - file: D-steel-columns-base-plates/index
        sections:
          - file: D-steel-columns-base-plates/examples
          - file: D-steel-columns-base-plates/exercises
  - caption: Member designers
    chapters:
      - file: designers/beam
      - file: designers/slab
      - file: designers/column
      - file: designers/footing
      - file: designers/pile-cap
  - caption: Your work
    chapters:
      - file: homework
      - file: progress
      - file: offline
  - caption: Reference
    chapters:
      - file: search
      - file: glossary
      - file: notation
      - file: formulas
      - file: lists
      - file: bars
      - file: references
      - file: errata
