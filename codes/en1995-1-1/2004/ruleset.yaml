# With amendments A1 (2008) and A2 (2014), at the recommended national values.
# Axes: x here is the standard's strong axis y-y, and y is its weak axis z-z. d is its h.
id: en1995-1-1:2004
revision: 3
title: EN 1995-1-1:2004
material: timber
basis: factored
sources:
  EN 1995-1-1: >-
    CEN (2004). EN 1995-1-1, Eurocode 5: Design of timber structures, part 1-1. Only 2.3.1.3, 3.1.3(2)
    and 3.2(3) were read, as public files quote them.
  DIN EN 1995-1-1/NA: DIN (2013). DIN EN 1995-1-1/NA, the German national annex. It was not read.
  LVL Handbook (2025): >-
    Federation of the Finnish Woodworking Industries (2025). LVL Handbook Europe, chapter 4, which
    gives the standard's equations with their numbers.
  Porteous and Kermani (2007): >-
    Porteous, J. and Kermani, A. (2007). Structural Timber Design to Eurocode 5. Blackwell.
  Swedish Wood (2016): Swedish Wood (2016). Design of timber structures, volume 1.
  STAAD manual: Bentley Systems. STAAD.Pro Help, version 19, verification examples. docs.bentley.com
  Teretron manual: Teretron. Technical manual, Load-duration Class. docs.teretron.com
  TRUSS4 manual: >-
    Fine. TRUSS4 help, Compression perpendicular to the grain in supports. finesoftware.eu
  Blueprints: Blueprints 0.8.0. pypi.org/project/blue-prints
  desssign: Beránek, D. desssign 0.0.14. pypi.org/project/desssign
  eurocodepy: eurocodepy 2027.0.12. pypi.org/project/eurocodepy
  ourocode: ourocode 2.1.7. pypi.org/project/ourocode
  StructuralDesignKit: >-
    StructuralDesignKit Holz. github.com/knippershelbig/StructuralDesignKit_Holz
uses:
  - en1990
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
  - national-parameters.yaml
  - material.yaml
  - class-values.yaml
  - duration.yaml
  - strengths.yaml
  - holes.yaml
  - axial.yaml
  - bending.yaml
  - effective-length.yaml
  - interaction.yaml
  - shear.yaml
  - bearing.yaml
  - deflection.yaml

scope:
  stated_shapes:
    requires: shape in ("rectangle", "round")
    reason: the rule set covers solid rectangular and round sections only
  lateral_stability_about_x:
    requires: width <= d or My_acting == 0
    reason: lateral stability is checked about x only, so with My give the greater side as d
  # The rules that these ask for give their own reasons where they have no value.
  graded_timber:
    requires: strength_source in ("EN338", "EN14080", "given")
    reason: the strengths are not those of graded timber
  class_is_kept:
    requires: wood.keeps_to_class
    reason: the strengths are not those of graded timber
  climate:
    requires: wood.service_class in ("1", "2", "3")
    reason: the service class is unknown

checks:
  slenderness:
    not_applicable: the standard sets no limit
