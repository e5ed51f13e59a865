# The standard gives no formula for Mcr, so it comes from the buckling analysis. It is written in the
# customary form, with `Cb` standing for C1, so that either factor can still be given or pinned.
evidence: derived

summary: {Cb: Cb, Mcr: Mcr}

defaults:
  Cb:
    cases:
      - label: uniform
        when: >-
          not buckling.is_needed or ltb.end_sways
          or not (buckling.is_placed or free_end or buckling.held_flange != "neither")
        value: 1
        assume: no gradient is counted unless the diagram runs from one braced point to the next
      - label: cantilever with its own Lb
        when: is_cantilever and free_end and Lb != diagram_length
        value: min(1, buckling.Mcr_reference / Mcr_uniform)
        assume: no gradient is counted unless the diagram runs from one braced point to the next
      - label: cantilever
        when: buckling.ends in ("cantilever", "cantilever_reversed")
        value: buckling.Mcr_reference / Mcr_uniform
        assume: C1 by analysis, with a root that can neither turn nor warp
      - label: by analysis
        value: buckling.Mcr_reference / Mcr_uniform
        assume: C1 by analysis, with supports that stop twist, and neither warping nor turning in plan

rules:
  ltb.end_sways:
    title: An end can move sideways, and the supports do not say which
    value: free_end and not is_cantilever and not given(buckling.ends)

  is_simple_span:
    title: The diagram is that of a uniform or central load without end moments
    value: is_central_load_x and Mx_end <= 0.01 * Mx_acting

  z_g:
    title: Height of the load above the shear centre
    unit: mm
    value: buckling.z_usual

  buckling.z_down:
    value: z_g

  buckling.height_is_open:
    value: not loads.all_have_heights and not (given(bracing.top) and bracing.top == 0) and z_g == 0

  L_LT:
    title: Effective length in lateral-torsional buckling
    unit: m
    cases:
      - label: moment at a free end
        when: >-
          free_end and Lb == diagram_length and (given(Cb) or ltb.end_sways)
          and min(abs(start(Mx)), abs(end(Mx))) > 0.01 * Mx_acting
        value: 2 * Lb
        assume: a free end carries a moment, so the length is doubled
      - label: ends held against twist
        value: Lb

  Ne_LT:
    title: Euler load about y over that length
    unit: kN
    value: pi^2 * E * Iy / L_LT^2

  ltb.arm:
    title: Lever arm of that load under a uniform moment
    unit: mm
    value: sqrt(Cw / Iy + G * J / Ne_LT)

  ltb.height_ratio:
    title: Critical moment with the loads at their heights, over that from C1 alone
    step: Each case rests on another analysis.
    cases:
      - label: twist about braces that have no places
        when: buckling.turns_about_spacing
        value: min(1, buckling.Mcr / (Cb * Ne_LT * ltb.arm))
      - label: free end with a given C1, which the analysis bounds
        when: given(Cb) and free_end and not ltb.end_sways
        value: min(1, buckling.Mcr / (Cb * Ne_LT * ltb.arm))
      - label: twist about the braces with a given C1, which the analysis bounds
        when: given(Cb) and tipping.passes_braces
        value: min(buckling.height_factor, buckling.Mcr / (Cb * Ne_LT * ltb.arm))
      - label: free end without a gradient
        when: buckling.is_off_centre and is_cantilever and free_end and Lb != diagram_length
        value: min(1, buckling.Mcr / (Cb * Ne_LT * ltb.arm))
      - label: a peak of one value with a given C1
        when: given(Cb) and buckling.is_off_centre and buckling.is_peak
        value: buckling.height_factor
      - label: by analysis
        when: buckling.is_off_centre
        value: buckling.Mcr / buckling.Mcr_reference
      - label: no effect
        value: 1

  C2:
    title: Factor on the height of the load, as the analysis gives it
    cases:
      - {when: z_g == 0, value: 0, step: A height of zero takes no factor.}
      - value: ltb.arm * (1 / ltb.height_ratio - ltb.height_ratio) / (2 * z_g)

  Mcr:
    title: Elastic critical moment
    evidence: source
    cite: SCI and CTICM (2010), part 4, A.1
    unit: kN*m
    unbounded: true
    cases:
      - label: twist about the held flange
        when: tipping.matters
        evidence: derived
        value: tipping.Mcr
        assume: the loads can twist the section about its held flange, so an analysis gives Mcr
      - label: continuous restraint
        when: Lb == 0
        step: Loads that point away from a held flange cannot twist the section.
        evidence: derived
        value: pi / Lb * sqrt(E * Iy * G * J)
      - {label: angle, when: shape == "angle", evidence: derived, value: angle.Mcr}
      - label: unequal flanges
        when: shape in ("I_mono", "tee", "double_angle")
        evidence: derived
        value: mono.Mcr
      - label: loads at one height
        when: z_g != 0
        value: Cb * Ne_LT * (sqrt(ltb.arm^2 + (C2 * z_g)^2) - C2 * z_g)
      - label: loads at the shear centre
        when: ltb.height_ratio == 1
        value: Cb * Ne_LT * ltb.arm
      - label: loads at their own heights
        evidence: derived
        value: ltb.height_ratio * Cb * Ne_LT * ltb.arm

  ltb.Mcr_y:
    title: Elastic critical moment about y, where that is the strong axis
    unit: kN*m
    unbounded: true
    value: pi / max(Kx * Lx, Kz * Lz) * sqrt(E * Ix * G * J)
