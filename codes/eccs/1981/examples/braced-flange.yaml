# Twist about a flange that is braced at points, and the thresholds that tell when loads can cause it.
origin: calculation
cite: Model-written calculation, apart from the rule set, with Mcr from finite elements
tolerance: 0.5 %
members:
  cantilever:
    material: &steel {kind: steel, fy: 300 MPa, fu: 440 MPa, E: 210000 MPa, G: 81000 MPa}
    section: &section {shape: I, fabrication: rolled, d: 400 mm, bf: 180 mm, tf: 13 mm, tw: 8 mm,
                       Iy: 1265 cm4, J: 32.75 cm4, Cw: 473100 cm6}
    length: 5 m
    supports: cantilever
    forces: {point: [{P: 20 kN, at: 5 m}], height: top}
  decked span:
    material: *steel
    section: *section
    length: 12 m
    supports: simple
    bracing: {top: continuous}
examples:
  a spacing below and one brace on top:
    member: cantilever
    with:
      bracing: {Lb: 0.25 m, top: [2 m]}
    expect:
      values_at: bending_x
      values: {Mcr_ltb: 515.36 kN*m}
  a spacing on top leaves a whole one at the tip:
    member: cantilever
    with:
      bracing: {Lb: 4 m, bottom: {every: 1 m}}
    expect:
      values_at: bending_x
      values: {buckling.Mcr: 312.34 kN*m}
  a given Cb does not hide the twist:
    member: cantilever
    with:
      bracing: {bottom: {every: 1 m}, Cb: 1}
    expect:
      values_at: bending_x
      values: {Mcr_ltb: 222.56 kN*m}
  nor does it where the braces have no places:
    member: cantilever
    with:
      bracing: {Lb: 0.25 m, top: free, Cb: 1}
    expect:
      values_at: bending_x
      values: {Mcr_ltb: 224.4 kN*m}
  a peak of one value, high over close braces:
    member: cantilever
    with:
      length: 12 m
      supports: simple
      bracing: {Lb: 0.5 m, bottom: free}
      forces: {Mx: 50 kN*m, height: 900 mm}
    expect:
      values_at: bending_x
      values: {Mcr_ltb: 88.45 kN*m, buckling.Mcr_held_spread: 104.6 kN*m}
  a peak of one value may be of a load beside the only brace:
    member: decked span
    with:
      bracing: {top: [6 m]}
      forces: {Mx: 50 kN*m, height: 500 mm}
    expect:
      values_at: bending_x
      values: {buckling.Mcr: 119.43 kN*m}  # with the load at 2.25 m
  a load on a rail between ten close braces:
    member: cantilever
    with:
      length: 12 m
      supports: simple
      bracing: {Lb: 1.2 m, bottom: free}
      forces: {point: [{P: 20 kN, at: 6 m}], height: 500 mm}
    expect:
      values_at: bending_x
      values: {buckling.Mcr: 309.43 kN*m}
  a load under the shear centre earns nothing:
    member: cantilever
    with:
      bracing: {Lb: 0.25 m, top: free}
      forces: {point: [{P: 20 kN, at: 5 m}], height: -10 mm}
    expect:
      values_at: bending_x
      values: {buckling.turns_about_spacing: true, buckling.height_factor: 1}
  nor does a peak that hangs below:
    member: cantilever
    with:
      supports: simple
      forces: {Mx: 50 kN*m, height: bottom}
    expect:
      values_at: bending_x
      values: {buckling.is_peak: true, buckling.height_factor: 1}
  one brace near the tip:
    member: cantilever
    with:
      bracing: {bottom: [4.8 m]}
    expect:
      values_at: bending_x
      values: {tipping.passes_braces: true, buckling.Mcr: 200.84 kN*m}
  the load is on that flange:
    member: cantilever
    with:
      bracing: {bottom: [4.8 m]}
      forces: {point: [{P: 20 kN, at: 5 m}], height: bottom}
    expect:
      values_at: bending_x
      values: {tipping.passes_braces: false, buckling.Mcr: 811.47 kN*m}
  a load 50 mm above it takes 8 % off:
    member: cantilever
    with:
      bracing: {bottom: [4.8 m]}
      forces: {point: [{P: 20 kN, at: 5 m}], height: -150 mm}
    expect:
      values_at: bending_x
      values: {tipping.passes_braces: true, buckling.Mcr: 748.13 kN*m}
  a light load takes 5 % off the critical moment at a free tip:
    member: cantilever
    with:
      bracing: {bottom: continuous}
      forces: {point: [{P: 2 kN, at: 5 m}], end_moments: [0, -100 kN*m], height: shear_centre}
    expect:
      values_at: bending_x
      values: {tipping.matters: true, tipping.Mcr: 237.27 kN*m, tipping.Mcr_reference: 249.95 kN*m}
  # Each station is 1 kN*m above the chord of its neighbours, but for those named. Those are
  # 0.105 kN*m under it, or only 0.095, where 0.1 shows uplift.
  uplift at the first quarter:
    member: decked span
    with:
      forces: {Mx: [100 kN*m, 86.343 kN*m, 72.895 kN*m, 57.447 kN*m, 40 kN*m],
               height: shear_centre}
    expect:
      values_at: bending_x
      values: {buckling.is_loaded: true, buckling.loads_may_turn: true}
  uplift at the middle:
    member: decked span
    with:
      forces: {Mx: [100 kN*m, 86.895 kN*m, 71.79 kN*m, 56.895 kN*m, 40 kN*m],
               height: shear_centre}
    expect:
      values_at: bending_x
      values: {buckling.is_loaded: true, buckling.loads_may_turn: true}
  uplift at the last quarter:
    member: decked span
    with:
      forces: {Mx: [100 kN*m, 87.447 kN*m, 72.895 kN*m, 56.342 kN*m, 40 kN*m],
               height: shear_centre}
    expect:
      values_at: bending_x
      values: {buckling.is_loaded: true, buckling.loads_may_turn: true}
  rounding at both quarters:
    member: decked span
    with:
      forces: {Mx: [100 kN*m, 85.81 kN*m, 71.81 kN*m, 55.81 kN*m, 40 kN*m],
               height: shear_centre}
    expect:
      values_at: bending_x
      values: {buckling.is_loaded: true, buckling.loads_may_turn: false}
