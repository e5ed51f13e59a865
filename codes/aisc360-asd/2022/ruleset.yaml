# The nominal strengths are those of LRFD. Only the factors and the combinations differ.
id: aisc360-asd:2022
revision: 6
title: AISC 360-22 ASD
extends: aisc360-lrfd:2022
basis: service
uses:
  - service-analysis
remove:
  combinations: ["1", 3 with live load, 3 with wind]
include:
  - symbols.yaml
  - factors.yaml
  - combinations.yaml

scope:
  stated_shapes:
    requires:
      shape in ("I", "I_mono", "channel", "tee", "box", "pipe", "angle", "rectangle", "round",
      "double_angle")
    reason: the rule set has no rules for this shape
