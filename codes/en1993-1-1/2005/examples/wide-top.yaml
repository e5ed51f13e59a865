# Braces on a wide top flange leave the small one free to swing out.
origin: calculation
cite: Model-written calculation, apart from the rule set, with Mcr from finite elements
tolerance: 0.5 %
members:
  girder:
    material: {kind: steel, fy: 355 MPa, fu: 490 MPa}
    section: {shape: I_mono, fabrication: welded, d: 500 mm, bf: 250 mm, tf: 16 mm, tw: 8 mm,
              bf_bottom: 140 mm, tf_bottom: 12 mm, Cw: 572691 cm6}
    length: 12 m
    supports: simple
    bracing: {Lb: 4 m, bottom: free}
examples:
  a load on top, between braces that have no places:
    member: girder
    with:
      forces: {point: [{P: 50 kN, at: 6 m}], height: top}
    expect:
      values_at: bending_x
      values: {buckling.Mcr: 1073.6 kN*m}
  a load a little under the top:
    member: girder
    with:
      forces: {point: [{P: 50 kN, at: 6 m}], height: 40 mm}
    expect:
      values_at: bending_x
      values: {buckling.Mcr: 1154.2 kN*m}
