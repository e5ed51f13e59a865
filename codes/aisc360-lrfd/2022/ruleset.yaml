# The nominal strengths here also serve aisc360-asd:2022.
id: aisc360-lrfd:2022
revision: 6
title: AISC 360-22 LRFD
material: steel
basis: factored
sources:
  AISC 360-22: >-
    AISC (2022). Specification for Structural Steel Buildings, ANSI/AISC 360-22. Read in a scan that
    lacks most equation numbers; those given are from the Design Examples or steelsnakes.
  AISC 360-22 Commentary: >-
    AISC (2022). Commentary on the Specification for Structural Steel Buildings, ANSI/AISC 360-22.
  AISC Design Examples (2023): >-
    AISC (2023). Companion to the AISC Steel Construction Manual, volume 1: Design Examples,
    version 16.0. Read in a public transcription.
  steelsnakes: >-
    steelsnakes 0.0.1a11, a Python implementation of AISC 360-22.
    https://pypi.org/project/steelsnakes/
  pyaisc360: >-
    Ali, A. pyaisc360 0.1.1, a Python implementation of AISC 360-16.
    https://pypi.org/project/pyaisc360/
  Unnamed programs: >-
    Public source files that list the combinations of ASCE 7-16, whose authors and addresses are not
    known.
uses:
  - steel-section
  - sway-length
  - ordinary-tensile-strength
  - elastic-buckling
  - flexural-torsional-buckling
  - angle-through-one-leg
  - connected-pair
  - end-moments
  - quarter-point-gradient
  - one-flange-held
  - buckling
  - tipping
  - angle-legs
  - channel-twist
  - end-panel
  - deflection
  - unreduced-service-loads
  - storey
  - storey-axial-force
  - tube-torsion
include:
  - symbols.yaml
  - angle-symbols.yaml
  - material.yaml
  - loads.yaml
  - combinations.yaml
  - classes.yaml
  - tension.yaml
  - shear-lag.yaml
  - pins.yaml
  - compression.yaml
  - slender-plates.yaml
  - bending.yaml
  - lateral-buckling.yaml
  - bending-i.yaml
  - bending-girders.yaml
  - lateral-buckling-girders.yaml
  - free-ends.yaml
  - bending-tubes.yaml
  - bending-tees-bars.yaml
  - bending-angles.yaml
  - angle-axes.yaml
  - angle-eccentricity.yaml
  - angle-interaction.yaml
  - holes.yaml
  - shear.yaml
  - tension-field.yaml
  - storey.yaml
  - second-order.yaml
  - interaction.yaml
  - torsion.yaml
  - bearing.yaml
  - bearing-stiffeners.yaml
  - deflection.yaml

scope:
  stated_shapes:
    requires:
      shape in ("I", "I_mono", "channel", "tee", "box", "pipe", "angle", "rectangle", "round",
      "double_angle")
    reason: the rule set has no rules for this shape
