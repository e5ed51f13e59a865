# Every clause and equation number is recalled. Empirical limits keep the specification's ksi.
id: aisc-lrfd:1986
revision: 6
title: AISC LRFD 1986
material: steel
basis: factored
sources:
  AISC LRFD 1986: >-
    AISC (1986). Load and Resistance Factor Design Specification for Structural Steel Buildings. Its
    text was not seen.
  Araújo (1993): >-
    Araújo, E. C. (1993). Elementos de aço flexo-comprimidos. Master's dissertation, Escola de
    Engenharia de São Carlos, Universidade de São Paulo.
  Civil Engineering Formulas: >-
    Civil Engineering Formulas, in a printing whose year was not seen. Chapter 9 follows AISC ASD
    1989 and an early LRFD edition.
uses:
  - steel-section
  - ordinary-tensile-strength
  - sway-length
  - elastic-buckling
  - end-moments
  - buckling
  - tipping
  - gradient-by-analysis
  - salvadori-gradient
  - deflection
  - unreduced-service-loads
  - holes-over-an-allowance
  - storey
include:
  - symbols.yaml
  - material.yaml
  - combinations.yaml
  - tension.yaml
  - compression.yaml
  - slender-plates.yaml
  - bending.yaml
  - local-buckling.yaml
  - shear.yaml
  - second-order.yaml
  - interaction.yaml
  - deflection.yaml

scope:
  i_sections:
    requires: shape == "I"
    reason: the rule set covers doubly symmetric I and H sections only
