# The third edition. The files of clauses number and cite anew what stands from 2008, and the others
# hold every formula that differs. What the erratum of February 2025 changed is not known.
id: nbr8800:2024
revision: 6
title: NBR 8800:2024
extends: nbr8800:2008
sources:
  NBR 8800:2024: >-
    ABNT (2024). NBR 8800, Projeto de estruturas de aço e de estruturas mistas de aço e concreto de
    edifícios, third edition. Its text was not seen.
include:
  - symbols.yaml
  - changes.yaml
  - effective-area.yaml
  - tees-and-boxes.yaml
  - double-angles.yaml
  - torsion.yaml
  - shear-lag.yaml
  - clauses.yaml
  - bending-clauses.yaml
remove:
  rules: [Q, Qs, Qs_stem, Qs_angle, Qa, ca, A_lost_at_fy]

scope:
  stated_shapes:
    requires:
      shape in ("I", "I_mono", "channel", "tee", "box", "pipe", "angle", "rectangle", "round",
      "double_angle")
    reason: the rule set has no rules for this shape
