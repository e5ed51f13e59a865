# Effective lengths and moment factors. A critical moment by analysis is from finite elements.
origin: calculation
cite: Model-written calculation, apart from the rule set
tolerance: 0.1 %
members:
  beam:
    material: {kind: steel, fy: 300 MPa, fu: 440 MPa}
    section: {shape: I, fabrication: rolled, d: 400 mm, bf: 180 mm, tf: 13 mm, tw: 8 mm}
    length: 4 m
  tube:
    material: {kind: steel, fy: 350 MPa, fu: 430 MPa}
    section: {shape: box, d: 200 mm, b: 100 mm, t: 6 mm}
    length: 4 m
  girder:
    material: {kind: steel, fy: 280 MPa, fu: 430 MPa}
    section: {shape: I, fabrication: welded, d: 700 mm, bf: 275 mm, tf: 28 mm, tw: 10 mm}
    length: 4 m
    forces: {Mx: 1200 kN*m, Vy: 0 kN}
examples:
  a restraint left out is a condition:
    member: girder
    expect: {utilization: 0.92039, conditions: {bracing.restraint: 1.3523}}
  a stated restraint is none:
    member: girder
    with: {bracing: {restraint: FF}}
    expect: {utilization: 0.92039, conditions: {}}
  its other reading over the whole length:
    member: girder
    cautious: true
    expect: {utilization: 1.3523}
  its other reading between braces:
    member: girder
    with: {length: 8 m, bracing: {Lb: 4 m}}
    cautious: true
    expect: {utilization: 1.1104}
  uniform load at the shear centre:
    member: beam
    with: {length: 6 m, supports: simple, forces: {uniform: 10 kN/m, height: shear_centre}}
    expect:
      values_at: bending_x
      values: {le: 6000 mm, alpha_m: 1.1662, Mob: 221.86 kN*m, Mb: 168.98 kN*m}
  uniform load on top:
    member: beam
    with: {length: 6 m, supports: simple, forces: {uniform: 10 kN/m, height: top}}
    expect:
      values_at: bending_x
      values: {le: 8400 mm, alpha_m: 1.1662, Mob: 137.8 kN*m, Mb: 115.17 kN*m}
  a load a little above the shear centre counts as on top:
    member: beam
    with: {length: 6 m, supports: simple, forces: {uniform: 10 kN/m, height: 10 mm}}
    expect:
      values_at: bending_x
      values: {le: 8400 mm, alpha_m: 1.1662, Mob: 137.8 kN*m, Mb: 115.17 kN*m}
  uniform load below:
    member: beam
    with: {length: 6 m, supports: simple, forces: {uniform: 10 kN/m, height: bottom}}
    expect:
      values_at: bending_x
      values: {le: 6000 mm, alpha_m: 1.1662, Mob: 221.86 kN*m, Mb: 168.98 kN*m}
  load far above the top:
    member: beam
    with: {length: 6 m, supports: simple, forces: {uniform: 5 kN/m, height: 1.2 m}}
    tolerance: 0.5 %
    expect:
      values_at: bending_x
      values: {le: 8400 mm, alpha_m: 1.1662, Mob: 52.23 kN*m, Mb: 46.461 kN*m}
  a height left out is a condition:
    member: beam
    with: {length: 6 m, forces: {Mx: [0 kN*m, 90 kN*m, 120 kN*m, 90 kN*m, 0 kN*m]}}
    expect: {conditions: {loads.height: 1.1578}}
  partial restraints, fixed in plan:
    member: beam
    with:
      length: 6 m
      supports: simple
      bracing: {restraint: PP, fixed_in_plan: both_ends}
      forces: {uniform: 10 kN/m, height: top}
    expect:
      values_at: bending_x
      values: {le: 6273.2 mm, alpha_m: 1.1662, Mob: 207.65 kN*m, Mb: 160.85 kN*m}
  one partial restraint, one end fixed in plan:
    member: beam
    with:
      length: 6 m
      bracing: {restraint: FP, fixed_in_plan: one_end}
      forces: {Mx: [50 kN*m, 20 kN*m]}
    expect:
      values_at: bending_x
      values: {le: 5270.5 mm, alpha_m: 1.3812, Mob: 320.41 kN*m, Mb: 229.87 kN*m}
  fixity in plan does not reach a shorter segment:
    member: beam
    with:
      length: 8 m
      bracing: {Lb: 4 m, fixed_in_plan: both_ends}
      forces: {Mx: [50 kN*m, 20 kN*m]}
    expect:
      values_at: bending_x
      values: {le: 4000 mm, alpha_m: 1.0, Mob: 363.47 kN*m, Mb: 215.69 kN*m}
  tube on partial restraints:
    member: tube
    with: {length: 0.3 m, bracing: {restraint: PP}, forces: {Mx: 5 kN*m}}
    expect:
      values_at: bending_x
      values: {le: 323.5 mm, alpha_m: 1.0, Mob: 11034 kN*m, Mb: 73.556 kN*m}
  double curvature:
    member: beam
    with: {length: 10 m, forces: {Mx: [50 kN*m, -50 kN*m]}}
    expect:
      values_at: bending_x
      values: {le: 10000 mm, alpha_m: 2.4042, Mob: 226.53 kN*m, Mb: 194.14 kN*m}
  fixed ends reach the cap:
    member: beam
    with: {length: 12 m, supports: fixed, forces: {uniform: 2 kN/m, height: shear_centre}}
    expect:
      values_at: bending_x
      values: {le: 12000 mm, alpha_m: 2.5, Mob: 188.24 kN*m, Mb: 164.07 kN*m, Cb: 2.5}
  a given factor is capped:
    member: beam
    with: {length: 10 m, bracing: {Cb: 3}, forces: {Mx: 20 kN*m}}
    expect:
      values_at: bending_x
      values: {le: 10000 mm, alpha_m: 2.5, Mob: 235.56 kN*m, Mb: 201.88 kN*m}
  cantilever with a tip load on top:
    member: beam
    with: {length: 4 m, supports: cantilever, forces: {point: [{P: 10 kN, at: 4 m}], height: top}}
    expect:
      values_at: bending_x
      values: {le: 8000 mm, alpha_m: 1.25, Mob: 157.74 kN*m, Mb: 130.61 kN*m}
  cantilever with a load just above the shear centre:
    member: beam
    with:
      length: 4 m
      supports: cantilever
      bracing: {restraint: PP}
      forces: {point: [{P: 10 kN, at: 4 m}], height: 20 mm}
    expect:
      values_at: bending_x
      values: {le: 8401.2 mm, alpha_m: 1.25, Mob: 147.68 kN*m, Mb: 123.42 kN*m}
  cantilever with a uniform load:
    member: beam
    with: {length: 8 m, supports: cantilever, forces: {uniform: 2 kN/m, height: shear_centre}}
    expect:
      values_at: bending_x
      values: {le: 8000 mm, alpha_m: 2.25, Mob: 283.93 kN*m, Mb: 235.11 kN*m}
  cantilever with both:
    member: beam
    with:
      length: 8 m
      supports: cantilever
      forces: {uniform: 2 kN/m, point: [{P: 4 kN, at: 8 m}], height: shear_centre}
    expect:
      values_at: bending_x
      values: {le: 8000 mm, alpha_m: 1.7763, Mob: 224.15 kN*m, Mb: 185.61 kN*m}
  cantilever loaded at mid-length:
    member: beam
    with:
      length: 8 m
      supports: cantilever
      forces: {point: [{P: 10 kN, at: 4 m}], height: shear_centre}
    expect:
      values_at: bending_x
      values: {le: 8000 mm, alpha_m: 2.25, Mob: 283.93 kN*m, Mb: 235.11 kN*m}
  cantilever with a moment at its tip:
    member: beam
    with: {length: 6 m, supports: cantilever, forces: {Mx: -30 kN*m}}
    tolerance: 0.5 %
    expect:
      values_at: bending_x
      values: {le: 6000 mm, alpha_m: 1.0, Mob: 97.334 kN*m, Mb: 83.164 kN*m}
  cantilever with a trace of moment at the tip:
    member: beam
    with:
      supports: cantilever
      forces: {Mx: [-100 kN*m, -75 kN*m, -50 kN*m, -25 kN*m, -1.9 kN*m], height: shear_centre}
    expect: {values: {alpha_m: 1.25}}
  cantilever with more moment at the tip:
    member: beam
    with:
      supports: cantilever
      forces: {Mx: [-100 kN*m, -75 kN*m, -50 kN*m, -25 kN*m, -2.1 kN*m], height: shear_centre}
    expect: {values: {alpha_m: 1}}
  cantilever with a nearly straight diagram:
    member: beam
    with:
      supports: cantilever
      forces: {Mx: [-100 kN*m, -51.5 kN*m, 0 kN*m], height: shear_centre}
    expect: {values: {alpha_m: 1.25}}
  cantilever with a fuller diagram:
    member: beam
    with:
      supports: cantilever
      forces: {Mx: [-100 kN*m, -52.5 kN*m, 0 kN*m], height: shear_centre}
    expect: {values: {alpha_m: 1}}
  an overhang takes its own length:
    member: beam
    with:
      length: 9 m
      supports: simple
      overhangs: [0 m, 3 m]
      bracing: {lateral_braces: [2 m, 4 m]}
      forces: {point: [{P: 10 kN, at: 9 m}], height: top}
    expect: {values_at: bending_x, values: {le: 6 m, alpha_m: 1.25}}
  uplift with the top flange held:
    member: beam
    with: {length: 8 m, supports: simple, bracing: {top: continuous}, forces: {uniform: -5 kN/m}}
    expect:
      values_at: bending_x
      values: {le: 8000 mm, alpha_m: 1.1662, Mob: 147.16 kN*m, Mb: 121.86 kN*m}
  hogging next to a support, under a deck:
    member: beam
    with: {length: 14 m, supports: propped, bracing: {top: continuous}, forces: {uniform: 5 kN/m}}
    tolerance: 0.5 %
    expect: {values_at: bending_x, values: {alpha_m: 2.4042, Moa: 132.81 kN*m, Mb: 262.31 kN*m}}
  top flange held under gravity:
    member: beam
    with: {length: 8 m, supports: simple, bracing: {top: continuous}, forces: {uniform: 5 kN/m}}
    expect: {resistances: {Mx: 320.04 kN*m}, values: {Moa: not_applicable}}
