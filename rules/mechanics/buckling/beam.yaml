# What the elastic lateral-torsional buckling analysis is told of the beam and its restraints.
# docs/buckling.md describes the analysis.
evidence: derived

defaults:
  buckling.extent:
    value: 1

  buckling.ends:
    cases:
      - when: not free_end
        choice: forks
      - when: not is_cantilever and 2 * max(abs(start(Mx)), abs(end(Mx))) <= Mx_acting
        choice: forks
      - when: abs(start(Mx)) >= abs(end(Mx))
        choice: cantilever
      - choice: cantilever_reversed

rules:
  buckling.EIy:
    title: Stiffness in sideways bending
    unit: kN*m2
    value: E * Iy

  buckling.GJ:
    title: Stiffness in uniform torsion
    unit: kN*m2
    value: G * J

  buckling.ECw:
    title: Stiffness in warping
    unit: kN*m4
    value: E * Cw

  buckling.wagner:
    title: Monosymmetry constant in the analysis
    unit: mm
    value: beta_mono

  buckling.top:
    title: Height of the top above the shear centre
    unit: mm
    value: y_top - y0

  buckling.bottom:
    title: Height of the bottom above the shear centre
    unit: mm
    value: buckling.top - d

  buckling.has_wide_top:
    title: The top is the larger flange, and is braced at points
    note: The small flange then swings out under a load even at the braces' own height.
    value: Lb > 0 and shape in ("I_mono", "tee", "double_angle") and buckling.wagner > 0

  buckling.loads_may_miss_flange:
    title: The side that is checked has braces of its own, and a load may act away from it
    note: Loads that state no height come through the braces of a top flange.
    cases:
      - {when: bracing.flange == "both" or bracing.other_Lb <= Lb, value: false}
      - {when: bracing.flange == "bottom" or buckling.has_wide_top, value: true}
      - {when: given(loads.height), value: buckling.z_stated != buckling.top}
      - value: given(loads.are_off_top) and loads.are_off_top

  buckling.may_tip:
    title: That side alone is held all along, so the section can turn about it
    value: Lb == 0 and buckling.loads_may_miss_flange

  buckling.Lb:
    title: Length over which the section can twist
    unit: m
    step: A side that is held all along still lets the section turn about it.
    cases:
      - {when: buckling.may_tip, value: "max(bracing.other_Lb, diagram_length)"}
      - {value: Lb}

  buckling.held_flange:
    title: Flange that is held all along
    cases:
      - {when: buckling.may_tip and bracing.flange == "top", choice: top}
      - {when: buckling.may_tip, choice: bottom}
      - {when: bracing.flange == "both" or bracing.other_Lb > 0, choice: neither}
      - {when: bracing.flange == "bottom", choice: top}
      - {choice: bottom}

  buckling.share:
    title: Unbraced length over that along which the loads are known
    value: buckling.Lb / (diagram_length * buckling.extent)

  buckling.is_placed:
    title: The braces' places are known, so the analysis takes the real diagram
    value: buckling.Lb == diagram_length or buckling.Lb > diagram_length and buckling.ends != "forks"

  buckling.length:
    title: Length analysed, between sections held against twist
    unit: m
    cases:
      - when: buckling.is_placed
        value: diagram_length * buckling.extent
      - value: buckling.Lb
        step: A length that has no place along the member is analysed alone.
