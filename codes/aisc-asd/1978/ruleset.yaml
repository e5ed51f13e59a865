# A formula that the sources show only for 1989 is marked as recalled here. So is every clause
# number but those of AISC N690, which keeps this edition's. Empirical limits keep their ksi.
id: aisc-asd:1978
revision: 6
title: AISC ASD 1978
material: steel
basis: service
sources:
  AISC ASD 1978: >-
    AISC (1978). Specification for the Design, Fabrication and Erection of Structural Steel for
    Buildings. Its text was not seen.
  Araújo (1993): >-
    Araújo, E. C. (1993). Elementos de aço flexo-comprimidos. Master's dissertation, Escola de
    Engenharia de São Carlos, Universidade de São Paulo.
  STAAD.Pro help: >-
    Bentley Systems (undated). STAAD.Pro help on AISC N690-1994, the nuclear specification that is
    built on AISC ASD 1978.
  AISC (1989): AISC (1989). Manual of Steel Construction, Allowable Stress Design, ninth edition.
  GT STRUDL (2005): GT STRUDL (2005). Slides that compare the ASD and LRFD specifications.
uses:
  - steel-section
  - sway-length
  - ordinary-tensile-strength
  - elastic-buckling
  - end-moments
  - buckling
  - tipping
  - gradient-by-analysis
  - salvadori-gradient
  - deflection
  - unreduced-service-loads
  - storey
  - storey-in-amplifier
  - service-analysis
include:
  - symbols.yaml
  - material.yaml
  - combinations.yaml
  - tension.yaml
  - compression.yaml
  - slenderness.yaml
  - slender-plates.yaml
  - bending.yaml
  - lateral-buckling.yaml
  - plate-girders.yaml
  - shear.yaml
  - amplification.yaml
  - interaction.yaml
  - deflection.yaml

scope:
  i_sections:
    requires: shape == "I"
    reason: the rule set covers doubly symmetric I and H sections only
