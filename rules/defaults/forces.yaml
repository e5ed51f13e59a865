# The acting forces, as every code reads them.
evidence: derived

conditions:
  even_load:
    input: Vy
    assumed: the shear is less than that of an even load with the same Mx
    when: given(loads.peak_lacks_shear) or given(loads.shear_gain)
    note: No code's check of a stocky web heeds a stress of 0.2 fy.
    only_if: >-
      shear.of_even_load > peak(Vy)
      and (shape != "I" or d > 60 * tw or shear.of_even_load > 0.2 * fy * d * tw)

defaults:
  basis:
    assume: the forces are taken as design values
    cases:
      - choice: factored

  second_order:
    assume: the moments are taken as first-order, for each code to amplify
    value: false

rules:
  Nc_acting:
    title: Compressive force
    unit: kN
    value: max(-N, 0)

  M{i}_acting:
    for: {i: [x, y]}
    title: Largest moment about {i}
    unit: kN*m
    value: peak(M{i})

  Vx_acting:
    title: Largest shear along x
    unit: kN
    value: peak(Vx)

  Vy_acting:
    title: Largest shear along y
    unit: kN
    cases:
      - {when: unfavourable.even_load, value: "max(peak(Vy), shear.of_even_load)"}
      - value: peak(Vy)

  shear.of_even_load:
    title: Shear of an even load that gives the same Mx
    unit: kN
    cases:
      - {when: not given(loads.peak_lacks_shear), value: loads.shear_gain * peak(Vy)}
      - {when: is_cantilever, value: 2 * Mx_acting / length}
      - {when: given(supports) and supports != "simple", value: 6 * Mx_acting / span.length}
      - value: 4 * Mx_acting / length

  is_biaxial:
    title: Both moments act
    value: Mx_acting > 0 and My_acting > 0

  forces_interact:
    title: Two or more of N, Mx and My act
    value: is_biaxial or (N != 0 and Mx_acting + My_acting > 0)

summary:
  N: N
  Mx: Mx_acting
  My: My_acting
  Vy: Vy_acting
  Vx: Vx_acting
