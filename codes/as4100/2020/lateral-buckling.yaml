# The member moment capacity. Where the code's tables do not describe the beam, the buckling analysis
# bounds its reference moment, or gives it.
evidence: corroborated
cite: OpenCalcs-AS4100; STAAD.Pro Help

summary: {Cb: alpha_m, Mcr: Mob, Mn_ltb: Mb}

defaults:
  Cb:
    evidence: derived
    step: The code has one rule for restrained ends, and a table for a free one.
    cases:
      - label: quarter points
        when: diagram_is_unbraced_length and Mx_acting > 0
        value: max(1, alpha_m_quarter_points)
        assume: from the moments at the quarter points of the unbraced length
      - label: cantilever
        when: free_end and l_segment == diagram_length and moment_tapers
        value: alpha_m_cantilever
      - label: uniform
        value: 1
        assume: no gradient is counted unless the diagram runs from one braced point to the next

rules:
  alpha_m_quarter_points:
    title: Moment modification factor from the quarter points
    clause: 5.6.1.1
    cite: OpenCalcs-AS4100; utilityscripts; STAAD.Pro Help
    value: >-
      min(2.5, 1.7 * Mx_acting / sqrt(quarter(Mx)^2 + middle(Mx)^2 + three_quarter(Mx)^2))

  moment_tapers:
    title: The moment falls from the root to zero at the tip, no slower than in a straight line
    evidence: derived
    note: The margins let through a diagram typed with rounded values.
    value: >-
      Mx_acting > 0 and min(abs(start(Mx)), abs(end(Mx))) <= 0.02 * Mx_acting
      and abs(middle(Mx)) <= 0.52 * Mx_acting and span_peak(Mx) <= Mx_end

  tip_share:
    title: Share of the root's moment that a load at the tip would give
    evidence: derived
    value: min(1, max(0, 4 * abs(middle(Mx)) / Mx_acting - 1))

  alpha_m_cantilever:
    title: Moment modification factor of a cantilever
    clause: Table 5.6.2
    doubt: The code lists a tip load and a uniform load. Between them their shares are added.
    value: 1 / (tip_share / 1.25 + (1 - tip_share) / 2.25)

  gradient.Cb_of_code:
    title: Moment modification factor of the code
    clause: 5.6.1.1
    value: min(Cb, 2.5)

  alpha_m:
    title: Moment modification factor
    evidence: derived
    step: Each case rests on another model of the beam.
    cases:
      - {label: twist about the held flange, when: tipping.matters, value: 1}
      - label: flanges held differently
        when: bracing.flange != "both" and not given(Cb)
        value: gradient.Cb_own_flange
        assume: each flange is checked for the moments that compress it, within a buckling analysis
      - {label: as the code gives it, value: gradient.Cb_of_code}

  Mo:
    title: Reference buckling moment
    clause: 5.6.1.1
    cite: steelas; OpenCalcs-AS4100; STAAD.Pro Help
    unit: kN*m
    value: sqrt(pi^2 * E * Iy / le^2 * (G * J + pi^2 * E * Cw / le^2))

  Mo_shear_centre:
    title: Reference buckling moment with the loads at the shear centre
    evidence: derived
    unit: kN*m
    value: sqrt(pi^2 * E * Iy / (le / kl)^2 * (G * J + pi^2 * E * Cw / (le / kl)^2))

  is_held_at_middle:
    title: The flange that is held throughout is the compressed one at the middle of the segment
    evidence: derived
    note: The code counts that hold as a restraint, as over the spans of a continuous floor beam.
    cases:
      - when: bracing.flange == "both" or free_end or given(Cb) or bracing.restraint != "FF"
        value: false
      - value: >-
          Lb == diagram_length and (buckling.held_flange == "top" and middle(Mx) > 0
          or buckling.held_flange == "bottom" and middle(Mx) < 0)

  is_held_on_top:
    title: Braces at points hold the top flange, which is the critical one next to a free end
    evidence: derived
    note: The analysis has those braces and the loads' height, so it takes the place of kl.
    value: free_end and bracing.flange == "bottom" and 0 < bracing.other_Lb < l_segment

  Moa:
    title: Reference buckling moment, within what the buckling analysis allows
    clause: 5.6.4
    evidence: program
    cite: OpenCalcs-AS4100
    unit: kN*m
    step: Each case rests on another model of the beam.
    cases:
      - label: twist about the held flange
        when: tipping.matters
        value: tipping.Mcr
        assume: the loads can twist the section about its held flange, so an analysis gives Mcr
      - {when: Lb == 0, not_applicable: the compressed flange is held throughout}
      - label: by buckling analysis
        when: buckling.is_needed and is_held_at_middle
        value: buckling.Mcr / alpha_m
      - label: free end, with braces on the top flange
        when: buckling.is_needed and is_held_on_top
        value: min(Mo_shear_centre, buckling.Mcr / alpha_m)
      - label: free end, or flanges held differently
        when: buckling.is_needed and (free_end or bracing.flange != "both" and not given(Cb))
        value: min(Mo, buckling.Mcr / alpha_m)
      - label: twist about the braces
        when: given(Cb) and tipping.passes_braces
        value: min(Mo, buckling.height_factor * Mo_shear_centre, buckling.Mcr / alpha_m)
        assume: the loads can twist the section about its braced flange, so an analysis bounds Mcr
      - label: loaded off the shear centre
        when: buckling.is_needed and buckling.is_off_centre
        value: min(Mo, buckling.height_factor * Mo_shear_centre)
      - {label: as the code gives it, clause: 5.6.1.1, value: Mo}

  Mob:
    title: Elastic buckling moment that the code's factors stand for
    clause: 5.6.4
    evidence: program
    cite: OpenCalcs-AS4100
    unit: kN*m
    value: alpha_m * Moa

  alpha_s:
    title: Slenderness reduction factor in bending
    clause: 5.6.1.1
    cite: steelas; OpenCalcs-AS4100; STAAD.Pro Help
    value: 0.6 * (sqrt((Ms_x / Moa)^2 + 3) - Ms_x / Moa)

  Mb:
    title: Member moment capacity
    clause: 5.6.1.1
    cite: steelas; OpenCalcs-AS4100; STAAD.Pro Help
    note: The lengths of 5.3.2.4, within which a segment counts as fully restrained, are not used.
    unit: kN*m
    cases:
      - label: fully restrained
        clause: 5.3.2
        when: Lb == 0 and not tipping.matters
        value: Ms_x
      - label: square or round tube
        when: shape in ("box", "pipe") and width >= d
        value: Ms_x
        evidence: derived
      - label: lateral buckling
        value: min(alpha_m * alpha_s, 1) * Ms_x
        step: A square tube cannot buckle sideways, nor can a flange that is held throughout.
