# Twist of the whole beam about a compressed flange that is braced at points, however close.
evidence: derived

rules:
  buckling.M_other:
    title: Largest moment that compresses the other side
    unit: kN*m
    by: bracing.flange
    values: {top: -lowest(Mx)}
    otherwise: highest(Mx)

  buckling.loads_may_turn:
    title: The braced side is the compressed one, and a load may point towards it
    note: Where the other side has a good share of the moment, its own check has these loads.
    cases:
      - {when: not buckling.loads_may_miss_flange, value: false}
      - when: combination != "strength" or buckling.M_other >= 0.25 * Mx_acting
        value: false
      - label: under the top, so only uplift
        when: >-
          bracing.flange == "top" and given(loads.height) and buckling.z_stated < buckling.top
          and not buckling.has_wide_top
        value: >-
          buckling.is_loaded and (free_end or min(quarter(Mx) - (start(Mx) + middle(Mx)) / 2,
          middle(Mx) - (quarter(Mx) + three_quarter(Mx)) / 2,
          three_quarter(Mx) - (middle(Mx) + end(Mx)) / 2) < -0.001 * Mx_acting)
      - value: buckling.is_loaded

  buckling.Mcr_held_{load}:
    for: {load: [point, spread]}
    title: Elastic critical moment under {load words}, of the whole beam with its braces on one side
    unit: kN*m
    value: held_moment_{load}(buckling.z_down, buckling.z_up)

  buckling.Mcr_held:
    title: Elastic critical moment of the whole beam with its braces on one side
    note: >-
      They stand where they do the least, or hold that side all along if they are close. Braces on
      the other side count only where they have places.
    unit: kN*m
    step: A height or a shear shows a load that a uniform moment does not have.
    cases:
      - label: a peak of one value
        when: buckling.is_peak
        value: min(buckling.Mcr_held_point, buckling.Mcr_held_spread)
      - value: held_moment(buckling.z_down, buckling.z_up)

  buckling.turns_about_spacing:
    title: Braces without places are on one side, and the whole beam twists about it sooner
    cases:
      - {when: not (buckling.loads_may_turn and 0 < Lb < diagram_length), value: false}
      - when: buckling.tries_loads
        value: buckling.Mcr_held < min(buckling.Mcr_typed, buckling.Mcr_point, buckling.Mcr_spread)
      - value: buckling.Mcr_held < buckling.Mcr_typed

  tipping.z_held:
    title: Height of the side that is held
    unit: mm
    by: bracing.flange
    values: {top: buckling.top}
    otherwise: buckling.bottom

  tipping.Mcr_reference:
    title: Elastic critical moment with all the loads on the held side
    unit: kN*m
    value: reference_moment(tipping.z_held, tipping.z_held)

  tipping.passes_braces:
    title: The loads twist the section about a side that is braced at points
    note: A short length between such braces then does not show that the beam is stable.
    cases:
      - {when: Lb == 0 or not buckling.loads_may_turn, value: false}
      - {when: buckling.extent > 1, value: buckling.Mcr < 0.99 * tipping.Mcr_reference}
      - value: buckling.turns_about_spacing
