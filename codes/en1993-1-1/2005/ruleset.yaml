# Axes: x here is the standard's strong axis y-y, y is its weak axis z-z, and mode z is torsion.
# Clause numbers are those of EN 1993-1-1 unless they name another standard.
id: en1993-1-1:2005
revision: 6
title: EN 1993-1-1:2005
material: steel
basis: factored
sources:
  SCI Blue Book: >-
    SCI, Tata Steel and BCSA. Steel Building Design: Design Data, P363, online edition.
    steelforlifebluebook.co.uk
  Orange Book: ArcelorMittal. The Orange Book, explanatory notes. orangebook.arcelormittal.com
  NCCI SN004: Access Steel. SN004a, Calculation of alpha-cr.
  GSA manual: Oasys. GSA references, EN 1993 National Annexes. docs.oasys-software.com
  SCIA manual: SCIA. SCIA Engineer help, Theoretical Background. help.scia.net
  STAAD manual: Bentley Systems. STAAD.Pro Help, version 19, part D5. docs.bentley.com
  eurocodepy: eurocodepy 2027.0.12. pypi.org/project/eurocodepy
  FrameAI: FrameAI. Web bearing and buckling, an online calculator. frameai-structural.polsia.app
  metku: Mela, K. (2022). metku. github.com/kuisidu/metku
  stabileo: LambdaClass. stabileo. github.com/lambdaclass/stabileo
  themis: themis. github.com/alezen9/themis
uses:
  - en1990
  - steel-section
  - sway-length
  - elastic-buckling
  - flexural-torsional-buckling
  - connected-pair
  - buckling
  - tipping
  - angle-legs
  - channel-twist
  - end-moments
  - moment-ratios
  - deflection
  - storey
  - storey-axial-force
  - sway-moment-ratios
include:
  - symbols.yaml
  - national-parameters.yaml
  - material.yaml
  - proportions.yaml
  - classes.yaml
  - section-class.yaml
  - effective-section.yaml
  - effective-properties.yaml
  - tension.yaml
  - column-curves.yaml
  - compression.yaml
  - bending.yaml
  - holes.yaml
  - critical-moment.yaml
  - lateral-torsional-buckling.yaml
  - shear-areas.yaml
  - shear.yaml
  - torsion.yaml
  - bearing.yaml
  - bearing-stiffeners.yaml
  - section-interaction.yaml
  - storey.yaml
  - moment-factors.yaml
  - annex-a.yaml
  - annex-a-plasticity.yaml
  - annex-b.yaml
  - member-interaction.yaml
  - deflection.yaml
  - shapes/tubes.yaml
  - shapes/reduced-stress.yaml
  - shapes/unequal-flanges.yaml
  - shapes/angles.yaml

scope:
  stated_shapes:
    requires: >-
      shape in ("I", "I_mono", "channel", "tee", "box", "pipe", "angle", "double_angle",
      "rectangle", "round")
    reason: the rule set has no rules for this shape
  stated_connection: {requires: true, reason: the rule set has rules for these connections}
  i_sections: {requires: true, reason: overlays of earlier revisions may name this entry}
  grades:
    requires: fy <= 460 * MPa
    reason: the standard stops at grade S460, and EN 1993-1-12 is not in the rule set

checks:
  slenderness:
    not_applicable: the standard sets no limit
