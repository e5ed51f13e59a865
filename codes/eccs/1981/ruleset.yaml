# No clause number is known, so each rule cites the document that shows it. There are no resistance
# factors.
id: eccs:1981
revision: 6
title: ECCS 1981
material: steel
basis: factored
sources:
  ECCS Recommendations: >-
    ECCS (1978). European Recommendations for Steel Construction, printing of 1981. Its text was not
    seen.
  EN 1993-1-1: >-
    CEN (2005). EN 1993-1-1, Eurocode 3: Design of steel structures, part 1-1. Its text was not
    seen.
  Araújo (1993): >-
    Araújo, E. C. (1993). Elementos de aço flexo-comprimidos. Master's dissertation, Escola de
    Engenharia de São Carlos, Universidade de São Paulo.
uses:
  - steel-section
  - sway-length
  - elastic-buckling
  - end-moments
  - buckling
  - tipping
  - gradient-by-analysis
  - salvadori-gradient
  - european-column-curves
  - moment-ratios
  - deflection
  - unreduced-service-loads
  - holes-in-bending
  - storey
  - storey-in-amplifier
  - sway-moment-ratios
include:
  - symbols.yaml
  - material.yaml
  - combinations.yaml
  - tension.yaml
  - plates.yaml
  - compression.yaml
  - bending.yaml
  - shear.yaml
  - interaction.yaml
  - deflection.yaml

scope:
  i_sections:
    requires: shape == "I"
    reason: the rule set covers doubly symmetric I and H sections only
