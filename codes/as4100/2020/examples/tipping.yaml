# Loads that twist the section about a flange that is held.
origin: calculation
cite: Model-written calculation, apart from the rule set, with Mcr from finite elements
tolerance: 0.5 %
members:
  cantilever:
    material: {kind: steel, fy: 300 MPa, fu: 440 MPa, E: 210000 MPa, G: 81000 MPa}
    section: {shape: I, fabrication: rolled, d: 400 mm, bf: 180 mm, tf: 13 mm, tw: 8 mm,
              Iy: 1265 cm4, J: 32.75 cm4, Cw: 473100 cm6}
    length: 5 m
    supports: cantilever
    forces: {point: [{P: 20 kN, at: 5 m}], height: top}
examples:
  held below and loaded on top:
    member: cantilever
    with:
      bracing: {bottom: continuous}
    expect:
      values_at: bending_x
      values: {Moa: 224.4 kN*m, alpha_m: 1, Mb: 162.78 kN*m}
  purlins hold the critical flange:
    member: cantilever
    with:
      bracing: {top: {every: 1 m}}
    expect:
      values_at: bending_x
      values: {Moa: 258.13 kN*m, Mb: 222.83 kN*m}
  a given Cb does not hide twist about the braces:
    member: cantilever
    with:
      bracing: {bottom: {every: 1 m}, Cb: 1}
    expect:
      values_at: bending_x
      values: {Moa: 222.56 kN*m}
