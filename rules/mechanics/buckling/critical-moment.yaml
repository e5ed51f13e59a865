# The results of the buckling analysis. Its functions run only on the rows that take their case.
evidence: derived

rules:
  buckling.bounds_unequal_flanges:
    title: Unequal flanges carry span loads at known heights, in single curvature
    note: >-
      The codes' formulas suit loads near mid-depth, which is not the shear centre here. With the
      larger flange compressed they pass the analysis by up to 30 %, even once scaled for height.
    cases:
      - when: shape == "I_mono" and buckling.is_needed and buckling.is_placed
        value: >-
          (buckling.is_off_centre or loads.all_have_heights) and buckling.is_loaded
          and min(highest(Mx), -lowest(Mx)) <= 0.001 * Mx_acting
      - value: false

  buckling.is_needed:
    title: The beam can buckle sideways under this combination
    value: Lb > 0 and Mx_acting > 0 and combination == "strength"

  buckling.Mcr_reference:
    title: Elastic critical moment by analysis, without the effect of the loads' height
    unit: kN*m
    unbounded: true
    cases:
      - label: by analysis
        when: buckling.is_needed
        value: reference_moment(buckling.z_reference, buckling.z_reference)
      - label: uniform moment
        value: pi / Lb * sqrt(buckling.EIy * (buckling.GJ + (pi / Lb)^2 * buckling.ECw))
        step: With no moment there is no diagram to analyse.

  buckling.tries_loads:
    title: The loads that Mx may be the peak of could buckle the beam sooner than a uniform moment
    value: >-
      (buckling.is_off_centre or buckling.wagner != 0 and loads.all_have_heights)
      and buckling.is_peak and buckling.is_needed

  buckling.Mcr_typed:
    title: Elastic critical moment with the diagram as it is given
    unit: kN*m
    unbounded: true
    value: critical_moment(buckling.z_down, buckling.z_up)

  buckling.Mcr_{load}:
    for: {load: [point, spread]}
    title: Elastic critical moment if Mx is the peak of {load words}
    unit: kN*m
    unbounded: true
    value: critical_moment_{load}(buckling.z_down, buckling.z_up)

  buckling.Mcr_{load}_reference:
    for: {load: [point, spread]}
    title: Elastic critical moment under {load words}, without the effect of its height
    unit: kN*m
    unbounded: true
    value: reference_moment_{load}(buckling.z_reference, buckling.z_reference)

  buckling.Mcr:
    title: Elastic critical moment by analysis
    unit: kN*m
    unbounded: true
    cases:
      - {label: twist about the braces, when: buckling.turns_about_spacing, value: buckling.Mcr_held}
      - label: a peak of one value
        when: buckling.tries_loads
        value: min(buckling.Mcr_typed, buckling.Mcr_point, buckling.Mcr_spread)
        assume: Mx is one value, so it is taken as the peak of a point or a uniform load at the loads' height
        step: A height or a shear shows a load that a uniform moment does not have.
      - label: loads at their stated heights, and any others at these
        when: buckling.is_off_centre and buckling.is_needed
        value: critical_moment(buckling.z_down, buckling.z_up)
        step: A height counts only once the length analysed shows a load.
      - value: buckling.Mcr_reference

  buckling.height_factor:
    title: Reduction of the critical moment for the height of the loads, by analysis
    cases:
      - when: buckling.is_off_centre and buckling.turns_about_spacing
        value: min(1, buckling.Mcr_typed / buckling.Mcr_reference)
      - label: a peak of one value
        when: buckling.is_off_centre and buckling.tries_loads
        value: >-
          min(1, buckling.Mcr / buckling.Mcr_reference,
              buckling.Mcr_point / buckling.Mcr_point_reference,
              buckling.Mcr_spread / buckling.Mcr_spread_reference)
        step: A height or a shear shows a load that a uniform moment does not have.
      - when: buckling.is_off_centre
        value: min(1, buckling.Mcr / buckling.Mcr_reference)
      - value: 1
