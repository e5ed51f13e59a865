# Every clause number is recalled. Empirical limits keep the standard's MPa.
id: can3-s16.1:1984
revision: 6
title: CAN3-S16.1-M84
material: steel
basis: factored
sources:
  CAN3-S16.1-M84: >-
    CSA (1984). CAN3-S16.1-M84, Steel Structures for Buildings, Limit States Design. Its text was
    not seen.
  CSA G40.21: CSA G40.21, Structural Quality Steel. Its text was not seen.
  Araújo (1993): >-
    Araújo, E. C. (1993). Elementos de aço flexo-comprimidos. Master's dissertation, Escola de
    Engenharia de São Carlos, Universidade de São Paulo.
uses:
  - steel-section
  - ordinary-tensile-strength
  - sway-length
  - elastic-buckling
  - end-moments
  - buckling
  - tipping
  - gradient-by-analysis
  - moment-ratios
  - deflection
  - unreduced-service-loads
  - holes-over-an-allowance
  - storey
  - storey-in-amplifier
  - sway-moment-ratios
include:
  - symbols.yaml
  - material.yaml
  - combinations.yaml
  - tension.yaml
  - classes.yaml
  - compression.yaml
  - bending.yaml
  - shear.yaml
  - interaction.yaml
  - deflection.yaml

scope:
  i_sections:
    requires: shape == "I"
    reason: the rule set covers doubly symmetric I and H sections only
