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
      values: {Mcr: 224.4 kN*m, Mb_Rd: 175.92 kN*m}
  close braces below, without places:
    member: cantilever
    with:
      bracing: {Lb: 0.25 m, top: free}
    expect:
      values_at: bending_x
      values: {Mcr: 224.4 kN*m}
  a given Cb does not hide twist about the braces:
    member: cantilever
    with:
      bracing: {bottom: {every: 1 m}, Cb: 1}
    expect:
      values_at: bending_x
      values: {Mcr: 222.56 kN*m}
