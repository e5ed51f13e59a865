# What a moment of few values leaves open: its shear, and its sign on a cantilever.
# The web takes 0.6 * 300 * 400 * 8 = 576 kN, and the section 320.0 kN*m.
origin: calculation
cite: Model-written calculation, apart from the rule set
tolerance: 0.1 %
members:
  short beam:
    material: {kind: steel, fy: 300 MPa, fu: 440 MPa}
    section: {shape: I, fabrication: rolled, d: 400 mm, bf: 180 mm, tf: 13 mm, tw: 8 mm}
    length: 1.5 m
    bracing: {top: continuous, bottom: continuous}
    forces: {Mx: 300 kN*m}
examples:
  one value may be the peak of an even load with 800 kN:
    member: short beam
    expect:
      conditions: {Vy: 1.3889}
  a shear of zero settles it:
    member: short beam
    with:
      forces: {Mx: 300 kN*m, Vy: 0 kN}
    expect:
      conditions: {}
  a longer beam bears that load:
    member: short beam
    with: {length: 2.1 m}
    expect:
      conditions: {}
  on a cantilever it gives 750 kN:
    member: short beam
    with:
      length: 0.8 m
      supports: cantilever
      forces: {Mx: -300 kN*m}
    expect:
      conditions: {Vy: 1.3021}
  between fixed ends it gives 720 kN:
    member: short beam
    with:
      length: 2.5 m
      supports: fixed
      forces: {Mx: -300 kN*m}
    expect:
      conditions: {Vy: 1.25}
  three stations of an even load of 640 kN/m:
    member: short beam
    cautious: true
    with:
      forces: {Mx: [-120 kN*m, 120 kN*m, 0 kN*m]}
    expect:
      checks: {shear_y: 0.9722}  # 480 + 80 kN
  four stations of it:
    member: short beam
    cautious: true
    with:
      forces: {Mx: [0 kN*m, 160 kN*m, 160 kN*m, 0 kN*m]}
    expect:
      checks: {shear_y: 0.8333}
  a positive moment on a cantilever under a deck:
    member: short beam
    with:
      length: 6 m
      supports: cantilever
      bracing: {top: continuous, bottom: free}
      section: {shape: I, fabrication: rolled, d: 400 mm, bf: 180 mm, tf: 13 mm, tw: 8 mm,
                Iy: 1265 cm4, J: 32.75 cm4, Cw: 473100 cm6}
      material: {kind: steel, fy: 300 MPa, fu: 440 MPa, E: 210000 MPa, G: 81000 MPa}
      forces: {Mx: 150 kN*m}
    expect:
      conditions: {Mx: 1.6512}  # with Mcr = 100.94 kN*m from finite elements
  a diagram settles it:
    member: short beam
    with:
      length: 6 m
      supports: cantilever
      bracing: {top: continuous, bottom: free}
      forces: {Mx: [150 kN*m, 0 kN*m]}
    expect:
      conditions: {}
  a tee has no bound for the other sign:
    member: short beam
    with:
      supports: cantilever
      section: {shape: tee, fabrication: rolled, d: 200 mm, bf: 180 mm, tf: 13 mm, tw: 8 mm}
      forces: {Mx: 5 kN*m}
    expect:
      conditions: {Mx: none}
