# The loads are those of AS/NZS 1170.0:2002. The standard's text was not seen: its formulas and
# clause numbers come from the programs and manuals below. It writes Z for the elastic modulus and
# S for the plastic one, which are W and Z here.
id: as4100:2020
revision: 3
title: AS 4100:2020
material: steel
basis: factored
sources:
  steelas: >-
    Gattas, J. and Wang, Y. (2024). steelas 0.2.0, a program for AS 4100.
    github.com/Folded-Structures-Lab/steel-as
  OpenCalcs-AS4100: >-
    OpenCalcs-AS4100, a program whose authors read it against AS 4100:2020, with its documentation.
    github.com/Elandu/OpenCalcs-AS4100
  utilityscripts: >-
    utilityscripts, a program with formulas of AS 4100:2020. It was read through a full-text search,
    which gives no address.
  Notes on AS 4100: >-
    Unsigned notes that restate AS 4100:2020 clause by clause (2026). They were read through a
    full-text search, which gives no address.
  engineering-standards: >-
    BVT Consulting (2021). engineering-standards, a program with the tables of AS/NZS 1170.0.
    github.com/Constratum/engineering-standards
  STAAD.Pro Help: >-
    Bentley Systems. STAAD.Pro Help, the verification examples for AS 4100 and for NZS 3404, which
    shares these formulas. docs.bentley.com
  SPACE GASS Manual: SPACE GASS. Manual, Steel Member Design. www.spacegass.com/manual
  SkyCiv: SkyCiv. A guide to load combinations, AS/NZS 1170:2002. skyciv.com/docs
  StrucLab: StrucLab. Load Combination Generator for AS/NZS 1170.0:2002. www.struclab.com.au
uses:
  - steel-section
  - sway-length
  - ordinary-tensile-strength
  - elastic-buckling
  - flexural-torsional-buckling
  - end-moments
  - buckling
  - tipping
  - gradient-by-analysis
  - channel-twist
  - deflection
  - storey
include:
  - symbols.yaml
  - material.yaml
  - combinations.yaml
  - plates.yaml
  - tension.yaml
  - compression.yaml
  - bending.yaml
  - effective-length.yaml
  - lateral-buckling.yaml
  - shear.yaml
  - bearing.yaml
  - bearing-tubes.yaml
  - bearing-stiffeners.yaml
  - second-order.yaml
  - section-interaction.yaml
  - member-interaction.yaml
  - deflection.yaml

scope:
  stated_shapes:
    requires: shape in ("I", "channel", "box", "pipe", "rectangle", "round")
    reason: the rule set covers I sections with equal flanges, channels, tubes and bars only
