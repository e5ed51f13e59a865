# A clause number is recalled unless the notes in beamy show it.
id: aisc-asd:1989
revision: 6
title: AISC ASD 1989
extends: aisc-asd:1978
sources:
  Civil Engineering Formulas: >-
    Civil Engineering Formulas, in a printing whose year was not seen. Chapter 9 follows AISC ASD
    1989 and an early LRFD edition.
  beamy: >-
    beamy, a program with notes on AISC ASD 1989. Its Cv, kv, F4-2 and F1-4 are misprinted, and are
    not followed. github.com/EdwardAstill/beamy
include:
  - changes.yaml
  - clauses.yaml
