# The lectures show annex G and parts of 5.4. The rest comes from public programs, or is recalled.
# A source on the 2024 edition is cited here only for what that edition is taken to have kept.
id: nbr8800:2008
revision: 6
title: NBR 8800:2008
material: steel
basis: factored
sources:
  NBR 8800:2008: >-
    ABNT (2008). NBR 8800, Projeto de estruturas de aço e de estruturas mistas de aço e concreto de
    edifícios.
  AISC 360-22: >-
    AISC (2022). Specification for Structural Steel Buildings, ANSI/AISC 360-22, with its
    commentary.
  W310x21 lecture: >-
    Cálculo de flechas em vigas bi articuladas. Lecture slides without author or date, which reprint
    table G.1 of NBR 8800:2008.
  Bordignon: >-
    Bordignon, R. (undated). Estruturas em aço, 10: Barras submetidas a momento fletor. Lecture
    slides on NBR 8800:2024, IFSul.
  metalpy: metalpy, a program for NBR 8800:2008. github.com/JoaoSevergnini/metalpy
  SoftwareMatlab: >-
    SoftwareMatlab, a program for NBR 8800:2008. github.com/Renatocasttro/SoftwareMatlab
  ndengenharia: >-
    ndengenharia, a program with parts of NBR 8800:2008 and 2024.
    github.com/engnathandelgado-design/ndengenharia
  orcapro: OrçaPRO, a program for NBR 8800:2008. github.com/RA-Engenharia/orcapro
  portico-core: >-
    portico-core, a program for NBR 8800:2024 and NBR 7190-1:2022. github.com/manoeleng/portico-core
  Dimensionamento-Estrutural: >-
    Dimensionamento-Estrutural, a program for NBR 8800:2024.
    github.com/Marcos170202/Dimensionamento-Estrutural
  Perfis_Metalicos: >-
    Perfis_Metalicos, a program for NBR 8800:2024. github.com/Tcyborg007/Perfis_Metalicos
  newStructura: >-
    Structura, a program for NBR 8800:2024, and its notes. github.com/Fyllipy/newStructura
  engenering: >-
    A program for columns under NBR 8800:2008 and its 2024 draft, and its notes.
    github.com/fologyia/engenering
  Unnamed programs: Public source files whose authors and addresses are not known.
uses:
  - steel-section
  - ordinary-tensile-strength
  - sway-length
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
  - deflection
  - storey
  - storey-axial-force
  - tube-torsion
include:
  - symbols.yaml
  - material.yaml
  - combinations.yaml
  - service.yaml
  - plates.yaml
  - tension.yaml
  - shear-lag.yaml
  - compression.yaml
  - slender-plates.yaml
  - bending.yaml
  - lateral-buckling.yaml
  - local-buckling.yaml
  - slender-web.yaml
  - unsymmetric.yaml
  - unequal-flanges.yaml
  - tees.yaml
  - double-angles.yaml
  - walls.yaml
  - tubes-and-bars.yaml
  - holes.yaml
  - shear.yaml
  - bearing.yaml
  - unstiffened-bearing.yaml
  - storey.yaml
  - second-order.yaml
  - interaction.yaml
  - torsion.yaml

scope:
  stated_shapes:
    requires:
      shape in ("I", "I_mono", "channel", "tee", "box", "pipe", "angle", "rectangle", "round",
      "double_angle")
    reason: the rule set has no rules for this shape
