# A beam whose compressed flange is held all along can still twist about that flange, under loads
# that point towards it: a cantilever that is held below and loaded on top. The codes' formulas for
# lateral buckling do not see that. Needs buckling and storey. A rule set puts tipping.Mcr into its
# own curve where tipping.matters, or else lists tipping.U among its utilizations.
evidence: derived

rules:
  tipping.Mcr:
    title: Elastic critical moment for twist about the held side, by analysis
    unit: kN*m
    step: A height or a shear shows a load that a uniform moment does not have.
    cases:
      - label: a peak of one value
        when: buckling.is_peak
        value: min(buckling.Mcr_point, buckling.Mcr_spread)
      - value: critical_moment(buckling.z_down, buckling.z_up)

  tipping.ratio:
    title: Largest moment over that at which the section twists about the held side
    value: sway.Mx / tipping.Mcr

  tipping.matters:
    title: The loads can twist the section about the held side
    note: Under a hundredth of the critical moment nothing is worth showing.
    cases:
      - {when: 'not buckling.may_tip or shape in ("pipe", "round")', value: false}
      - {when: not buckling.loads_may_turn, value: false}
      - {when: tipping.ratio < 0.01, value: false}
      - value: buckling.is_peak or tipping.Mcr < 0.99 * tipping.Mcr_reference

  tipping.is_exact:
    title: The analysis has the beam's own length and restraints
    value: buckling.is_placed and bracing.other_Lb >= diagram_length

  tipping.U:
    title: Twist about the held flange or edge
    note: >-
      Up to 0.16 of the critical moment the codes' curves take little or nothing off the section's
      strength. Beyond the critical moment no curve lets the beam pass.
    step: Between the two, only a rule of the code could tell.
    cases:
      - when: not buckling.may_tip
        not_applicable: no load twists the section about a flange or edge that is held
      - when: not tipping.matters
        not_applicable: no load twists the section about a flange or edge that is held
      - {label: far from buckling, when: tipping.ratio <= 0.16, value: tipping.ratio}
      - label: beyond the critical moment
        when: tipping.ratio > 1 and tipping.is_exact
        value: tipping.ratio
        assume: the code has no rule for twist about a held flange or edge, so the elastic limit is taken
      - not_covered: >-
          the loads can twist the section about its held flange or edge, and the rule set has no
          rule for that; hold the other one too, or leave out this hold to check the beam as unbraced
