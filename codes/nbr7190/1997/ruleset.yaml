# The sources give clauses 6.4.4, 6.4.5, 7.3.6, 7.5.3, 7.5.4, 10.2.1 and 10.3. The rest are recalled.
id: nbr7190:1997
revision: 6
title: NBR 7190:1997
material: timber
basis: factored
sources:
  NBR 7190:1997: ABNT (1997). NBR 7190, Projeto de estruturas de madeira.
  Andrade: Andrade, P. (undated). Dimensionamento de vigas. Lecture slides on NBR 7190:1997.
  stahl3: Course notes and exercises on NBR 7190:1997, undated. github.com/bolokoz/stahl3
  SóProvas: >-
    SóProvas. Undated comments on examination questions, which quote clauses of the standard.
    soprovas.com/questoes/2609272 and 3017803, and its page on timber structures
  portico-core: >-
    portico-core, a program for NBR 8800:2024 and NBR 7190-1:2022. github.com/manoeleng/portico-core
uses:
  - buckling
  - tipping
  - deflection
  - storey
  - timber-bearing
  - timber-classes
  - timber-duration
  - timber-edge
  - timber-holes
  - timber-wording
include:
  - symbols.yaml
  - classes.yaml
  - duration.yaml
  - kmod.yaml
  - strengths.yaml
  - typed-values.yaml
  - holes.yaml
  - least-section.yaml
  - combinations.yaml
  - tension.yaml
  - slenderness.yaml
  - compression.yaml
  - creep.yaml
  - bending.yaml
  - load-height.yaml
  - shear.yaml
  - bearing.yaml
  - interaction.yaml
  - deflection.yaml

scope:
  solid_sections:
    requires: shape in ("rectangle", "round")
    reason: the rule set covers solid rectangular and round sections only
  lateral_stability_about_x:
    requires: width <= d or My_acting == 0
    reason: lateral stability is checked about x only, so with My give the greater side as d
