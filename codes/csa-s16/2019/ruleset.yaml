# The loads are those of the National Building Code of Canada 2020. Empirical limits keep the
# standard's MPa. The sources show only some of the clause numbers; the rest are recalled. Most
# sources are for the edition before or after this one, and that it agrees with them is recalled.
id: csa-s16:2019
revision: 6
title: CSA S16:19
material: steel
basis: factored
sources:
  STAAD.Pro Help: >-
    Bentley Systems (2021). STAAD.Pro Help: section D4.E, the verification examples for CSA S16-19,
    and section D14.C on SANS 10162-1, which derives from it. docs.bentley.com
  RAM Help: >-
    Bentley Systems. RAM Structural System Help, on CAN/CSA S16-01 to S16-14. docs.bentley.com
  RISA-3D Help: RISA Tech. RISA-3D Help, Canadian Design Parameters. help.risa.com
  Holtz (2020): >-
    Holtz, N. M. (2020). Steel Design 1, the notes and notebooks of course CIVE 3205 on CSA S16-14.
    Carleton University. github.com/nholtz/steel1-book
  Durham (2019): >-
    Durham, E. (2019). Bending resistance of an ASTM A500 tube by CSA S16-14, a calculation that
    quotes 13.5 and table 2. github.com/Ewdy/Structural-Design
  Ontario Building Code: >-
    Ontario (2012). Building Code, O. Reg. 332/12, part 4, which adopts an earlier NBCC.
  CSA G40.21: CSA (2013). Structural quality steel, G40.20/G40.21. Its text was not seen.
  limitstates: >-
    Slotboom, C. limitstates 0.3.1, a program for CSA S16:24, with its documentation and tests.
    github.com/cslotboom/limitstates
  CSA-S16-python: >-
    Richardson, S. (2025). CSA-S16-python 0.1.2, a program for CSA S16:24.
    pypi.org/project/csa-s16-python
  Infraspective: >-
    Infraspective Solutions. Calculators for CSA S16, with the clause numbers of 2014, and for
    NBCC 2020. github.com/mirhouma1/Infraspective
  BuildSync: >-
    BuildSync, a program with a beam check by CSA S16-14. github.com/jtercerotablada-ai/BuildSync
  WebCivil: WebCivil. Calculators for CSA S16, with their formulas. www.webcivil.com
  Unnamed programs: >-
    Public programs that were read through a full-text search, which gives no address. Each cite
    says what the program is for.
uses:
  - steel-section
  - sway-length
  - ordinary-tensile-strength
  - elastic-buckling
  - flexural-torsional-buckling
  - angle-through-one-leg
  - connected-pair
  - end-moments
  - buckling
  - tipping
  - gradient-by-analysis
  - channel-twist
  - end-panel
  - deflection
  - unreduced-service-loads
  - storey
  - storey-axial-force
remove:
  combinations: [all service loads, variable service loads]
include:
  - symbols.yaml
  - material.yaml
  - combinations.yaml
  - plates.yaml
  - classes.yaml
  - tension.yaml
  - shear-lag.yaml
  - compression.yaml
  - bending.yaml
  - lateral-torsional.yaml
  - cantilevers.yaml
  - shear.yaml
  - shear-shapes.yaml
  - tubes.yaml
  - open-sections.yaml
  - unequal-flanges.yaml
  - angles.yaml
  - bearing.yaml
  - second-order.yaml
  - beam-column.yaml
  - interaction.yaml
  - deflection.yaml

scope:
  stated_shapes:
    requires: >-
      shape in ("I", "I_mono", "channel", "tee", "box", "pipe", "angle", "double_angle", "rectangle",
      "round")
    reason: the rule set has no rules for this shape
  i_sections: {requires: true, reason: overlays of earlier revisions may name this entry}
