# Araújo (1993) gives the numbers 5.3.7, 5.4.5.2 and annexes D and J. The others are recalled.
id: nbr8800:1986
revision: 6
title: NBR 8800:1986
material: steel
basis: factored
sources:
  Araújo (1993): >-
    Araújo, E. C. (1993). Elementos de aço flexo-comprimidos. Master's dissertation, Escola de
    Engenharia de São Carlos, Universidade de São Paulo.
  NBR 8800:1986: >-
    ABNT (1986). NBR 8800, Projeto e execução de estruturas de aço de edifícios. Its text was not
    seen.
  NBR 8800:2008: >-
    ABNT (2008). NBR 8800, Projeto de estruturas de aço e de estruturas mistas de aço e concreto de
    edifícios.
  SóProvas: >-
    SóProvas. Undated comments on an examination question, which quote the limits on the slenderness
    of ties. soprovas.com/questoes/1230718
uses:
  - steel-section
  - ordinary-tensile-strength
  - sway-length
  - elastic-buckling
  - flexural-torsional-buckling
  - end-moments
  - buckling
  - tipping
  - channel-twist
  - gradient-by-analysis
  - salvadori-gradient
  - european-column-curves
  - moment-ratios
  - deflection
  - unreduced-service-loads
  - storey
  - storey-in-amplifier
  - sway-moment-ratios
include:
  - symbols.yaml
  - material.yaml
  - shapes.yaml
  - combinations.yaml
  - tension.yaml
  - compression.yaml
  - slender-plates.yaml
  - bending.yaml
  - lateral-buckling.yaml
  - unequal-sides.yaml
  - flange-buckling.yaml
  - stiffened-flanges.yaml
  - web-buckling.yaml
  - shear.yaml
  - interaction.yaml
  - deflection.yaml

scope:
  stated_shapes:
    requires:
      shape in ("I", "I_mono", "channel", "tee", "box", "pipe", "angle", "rectangle", "round")
    reason: the rule set has no rules for this shape
  section.leg_points_down: {requires: true, reason: an angle is not covered in bending either way up}
