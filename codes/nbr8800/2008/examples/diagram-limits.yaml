# Either side of the limits that sort a moment diagram for lateral buckling.
origin: calculation
cite: Model-written calculation from 5.4.2.4, apart from the rule set
tolerance: 0.05 %
members:
  beam:
    material: {kind: steel, fy: 250 MPa, fu: 400 MPa, E: 200000 MPa, G: 77000 MPa}
    section: {shape: I, fabrication: rolled, d: 400 mm, bf: 180 mm, tf: 13 mm, tw: 8 mm,
              A: 76.72 cm2, Ix: 21080 cm4, Iy: 1265 cm4, Wx: 1054 cm3, Zx: 1185 cm3, J: 33 cm4,
              Cw: 473000 cm6}
    length: 8 m
  unequal flanges:
    material: {kind: steel, fy: 250 MPa, fu: 400 MPa, E: 200000 MPa, G: 77000 MPa}
    section: {shape: I_mono, d: 600 mm, bf: 300 mm, tf: 20 mm, tw: 10 mm, bf_bottom: 200 mm,
              tf_bottom: 14 mm}
    length: 10 m
  girder:
    material: {kind: steel, fy: 250 MPa, fu: 400 MPa, E: 200000 MPa, G: 77000 MPa}
    section: {shape: I, fabrication: welded, d: 1200 mm, bf: 300 mm, tf: 19 mm, tw: 6.3 mm}
    length: 12 m
examples:
  an end moment within 1 % of the peak is the greatest:
    member: beam
    with:
      bracing: {top: continuous}
      forces: {Mx: [-99.5 kN*m, -100 kN*m, -40 kN*m, 0, 0]}
    expect:
      values_at: bending_x
      values: {bracing.loading: towards, bracing.Cb_one_held: 1.928}
  one 5 % short of it earns no gradient:
    member: beam
    with:
      bracing: {top: continuous}
      forces: {Mx: [-95 kN*m, -100 kN*m, -45 kN*m, 0, 0]}
    expect:
      values_at: bending_x
      values: {bracing.loading: other, bracing.Cb_one_held: 1}
  a diagram within 1 % of straight is loaded towards the free flange:
    member: beam
    with:
      bracing: {top: continuous}
      forces: {Mx: [-100 kN*m, -50.95 kN*m, 0]}
    expect:
      values_at: bending_x
      values: {bracing.loading: towards, bracing.Cb_one_held: 1.6413}
  one that bulges more is loaded away from it:
    member: beam
    with:
      bracing: {top: continuous}
      forces: {Mx: [-100 kN*m, -51.05 kN*m, 0]}
    expect:
      values_at: bending_x
      values: {bracing.loading: away, bracing.Cb_one_held: 1}
  a slender web under a deck keeps a factor of at least 1:
    member: girder
    with:
      bracing: {top: continuous}
      forces: {Mx: [-300 kN*m, 375 kN*m, 600 kN*m, 375 kN*m, -300 kN*m]}
    expect:
      values_at: bending_x
      values: {bracing.peak_over_free: 2, bracing.Cb_one_held: 1}
  a trace of hogging leaves unequal flanges in single curvature:
    member: unequal flanges
    with:
      forces: {Mx: [-0.095 kN*m, 75 kN*m, 100 kN*m, 75 kN*m, 0], height: top}
    expect:
      values_at: bending_x
      values: {buckling.bounds_unequal_flanges: true}
  a little more hogging does not:
    member: unequal flanges
    with:
      forces: {Mx: [-0.105 kN*m, 75 kN*m, 100 kN*m, 75 kN*m, 0], height: top}
    expect:
      values_at: bending_x
      values: {buckling.bounds_unequal_flanges: false}
