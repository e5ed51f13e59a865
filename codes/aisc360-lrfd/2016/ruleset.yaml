# Only what differs from 2022. These differences also serve aisc360-asd:2016.
id: aisc360-lrfd:2016
revision: 3
title: AISC 360-16 LRFD
extends: aisc360-lrfd:2022
sources:
  AISC 360-16: >-
    AISC (2016). Specification for Structural Steel Buildings, ANSI/AISC 360-16. Only table D3.1 and
    parts of G2 were read, in public copies.
  AISC 360-22: >-
    AISC (2022). Specification for Structural Steel Buildings, ANSI/AISC 360-22. This is the next
    edition, and stands in for the text of 2016 where neither its lists of changes nor pyaisc360
    show a difference.
  AISC 360-22 Commentary: >-
    AISC (2022). Commentary on the Specification for Structural Steel Buildings, ANSI/AISC 360-22.
    That of 2016 was not read.
  AISC Design Examples (2017): >-
    AISC (2017). Design Examples, version 15. Read as the verification examples of STAAD.Pro and
    the tests of apeSteel (github.com/sahilkur36/apeSteel) quote them.
inherited:
  evidence_at_most: source
  clauses:
    Table A3.1: A3.1a
    F11-3: F11-2
    F11-4: F11-3
    F11-5: F11-4
    G2.3: G2.2
    G2.4: G2.3
    J3.7: J3.6
remove:
  rules: [lag.theta, lag.b, pin.Cr, field.de, field.b_flange, field.t_flange, field.b_stiffener,
          field.t_stiffener, field.Aw_flange, field.Aw_stiffener, field.Mp_flange,
          field.Mp_stiffener, field.Mpm, field.beta_v, field.M_end]
include:
  - combinations.yaml
  - tension.yaml
  - compression.yaml
  - bending.yaml
  - shear-and-torsion.yaml
