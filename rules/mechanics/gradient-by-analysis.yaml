# The moment gradient factor of a code that is silent on the loads' height, on free ends and on one
# flange held. The buckling analysis lowers it, and never raises it.
# Needs buckling, elastic-buckling, end-moments and the rule set's gradient.Cb_of_code.
evidence: derived

rules:
  gradient.Mcr_basic:
    title: Largest moment of the diagram at which the code's formula buckles with Cb = 1
    unit: kN*m
    unbounded: true
    value: Mcr_uniform

  gradient.Cb_by_analysis:
    title: Moment gradient factor at which the code's formula meets the buckling analysis
    unbounded: true
    value: buckling.Mcr / gradient.Mcr_basic

  gradient.M_own:
    title: Largest moment that compresses the flange whose length is checked
    unit: kN*m
    by: bracing.flange
    values: {top: highest(Mx)}
    otherwise: -lowest(Mx)

  gradient.peak_over_own:
    title: Largest moment over the largest that compresses that flange
    note: A moment from sway that is still to be amplified changes the diagram, so all of it counts.
    cases:
      - label: each flange has its own length
        when: bracing.flange != "both" and gradient.M_own > 0 and (second_order or peak(Mx_lt) == 0)
        value: Mx_acting / gradient.M_own
      - label: the whole diagram
        value: 1
        step: A flange that is not compressed has no moment of its own.

  gradient.Cb_own_flange:
    title: Moment gradient factor with only the moments on that flange counted
    value: max(gradient.Cb_of_code, gradient.peak_over_own)

  gradient.misses_a_load:
    title: The factor is from end moments, which do not show the load in the span
    note: >-
      That load can keep the moment near its peak. A bare diagram keeps the code's factor, and the
      condition on the loads' height then tries the analysis.
    value: >-
      gradient.Cb_of_code > 1 and span_load_x
      and (given(supports) or loads.all_have_heights or buckling.is_off_centre)

  gradient.is_in_doubt:
    title: The code's factor may be too high for this diagram
    value: gradient.misses_a_load

  gradient.Cb:
    title: Moment gradient factor, within what the buckling analysis allows
    note: >-
      At a free end or with one flange held, the code's factor is already far below the analysis. So
      the analysis only bounds it there, and the loads' height is not counted a second time.
    step: Each case rests on another model of the beam.
    cases:
      - label: flanges held differently
        when: bracing.flange != "both" and not given(Cb) and buckling.is_needed
        value: min(gradient.Cb_own_flange, gradient.Cb_by_analysis)
        assume: each flange is checked for the moments that compress it, within a buckling analysis
      - label: free end
        when: free_end and not given(Cb) and buckling.is_needed
        value: min(gradient.Cb_of_code, gradient.Cb_by_analysis)
        assume: an end is free, so a buckling analysis bounds Mcr, with the loads at their heights
      - label: diagram beyond the code's formula
        when: gradient.is_in_doubt and not given(Cb) and buckling.is_needed
        value: min(gradient.Cb_of_code * buckling.height_factor, gradient.Cb_by_analysis)
        assume: the code's Cb can be too high here, so a buckling analysis bounds Mcr
      - label: twist about the braces
        when: given(Cb) and tipping.passes_braces
        value: min(gradient.Cb_of_code * buckling.height_factor, gradient.Cb_by_analysis)
        assume: the loads can twist the section about its braced flange, so an analysis bounds Mcr
      - label: loaded off the shear centre
        when: buckling.is_off_centre and buckling.is_needed
        value: gradient.Cb_of_code * buckling.height_factor
        assume: the code has no rule for the loads' height, so a buckling analysis lowers Mcr
      - label: as the code gives it
        value: gradient.Cb_of_code
