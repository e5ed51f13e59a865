# Which flange is held. The engine gives each flange its own Lb, as the vocabulary's flanges.yaml says.
evidence: derived

conditions:
  bottom_flange:
    input: bracing.bottom
    assumed: the bottom flange is held too
    when: bracing.names_no_flange and not given(bracing.bottom) and not bracing.top_has_its_own
    only_if: lowest(Mx) < 0 or lowest(Mx_lt) < 0 or N < 0 or point_load > 0

  # A slab, a deck or a purlin sits on top. But the girts of a column may be on either flange.
  top_flange:
    input: bracing.top
    assumed: the flange that a positive Mx compresses is held too
    when: >-
      given(bracing.is_column) and bracing.is_column and bracing.names_no_flange
      and not (given(bracing.top) or given(bracing.bottom)) and Lb > 0
    only_if: highest(Mx) > 0 or highest(Mx_lt) > 0 or N < 0

  # With a top and a bottom that are alike, a free top is at least as bad as the other sign.
  # rules/scope.yaml has the other shapes.
  cantilever_sign:
    input: Mx
    assumed: the cantilever's moment sags, as under uplift, and is not a magnitude that hogs
    when: >-
      is_cantilever and given(loads.peak_is_positive) and loads.peak_is_positive
      and (bracing.favours_top or section.has_unlike_faces)

  one_flange_in_compression:
    input: bracing.Ly_holds
    assumed: the braces that shorten Ly act at the shear centre or on both flanges
    when: >-
      Ly < Lz and not (given(bracing.Ly_holds) or given(bracing.top) or given(bracing.bottom))
      and shape in ("I", "I_mono", "channel")
    only_if: N < 0

defaults:
  bracing.flange:
    cases:
      - choice: both

  bracing.other_Lb:
    value: Lb

  bracing.Ly_holds:
    cases:
      - when: unfavourable.one_flange_in_compression
        choice: one_flange
      - when: (given(bracing.top) or given(bracing.bottom)) and max(Lb, bracing.other_Lb) > 1.001 * Ly
        choice: one_flange
        assume: the flanges are not both held as closely as Ly, so its braces are on one
      - choice: shear_centre

rules:
  bracing.names_no_flange:
    title: Lb or the lateral braces hold the member between its ends, without saying by which flange
    value: given(bracing.has_lateral_braces) or given(Lb) and Lb < length

  bracing.top_has_its_own:
    title: The top flange has braces of its own, so the others are for the bottom
    note: Positions in `top` may be the lateral braces over again, so only a continuous hold counts.
    value: >-
      given(bracing.top)
      and (bracing.top == 0 and given(bracing.has_lateral_braces)
      or bracing.top < Lb and not given(bracing.has_lateral_braces))

  bracing.favours_top:
    title: The top may be held more closely than the bottom
    cases:
      - when: not given(bracing.bottom)
        value: >-
          given(bracing.top) and bracing.top < Lb
          or bracing.names_no_flange and not bracing.top_has_its_own
      - {when: given(bracing.top), value: bracing.top < bracing.bottom}
      - value: bracing.names_no_flange and bracing.bottom > 0

  section.has_unlike_faces:
    title: The top and the bottom of the section differ
    value: shape in ("I_mono", "tee", "angle", "double_angle")

  bracing.top_is_missed:
    title: The braces miss the top
    value: unfavourable.top_flange or unfavourable.cantilever_sign

  bracing.bottom_is_missed:
    title: The braces miss the bottom
    value: unfavourable.bottom_flange

  bracing.twists_about_a_flange:
    title: Braces on one flange make the member twist about that flange
    value: Ly < Lz and shape in ("I", "I_mono", "channel") and bracing.Ly_holds == "one_flange"
