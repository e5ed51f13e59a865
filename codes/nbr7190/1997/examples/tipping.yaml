# Loads that twist the section about an edge that is held.
origin: calculation
cite: Model-written calculation, apart from the rule set, with Mcr from finite elements
tolerance: 0.5 %
members:
  cantilever:
    material: {kind: timber, strength_class: C40, group: hardwood, moisture_class: 2}
    section: {shape: rectangle, b: 40 mm, d: 400 mm, J: 799.6 cm4}
    length: 4 m
    supports: cantilever
    loads: {G: {type: dead, point: [{P: 1 kN, at: 4 m}], height: top, self_weight: false}}
examples:
  close braces below, without places:
    member: cantilever
    with:
      bracing: {Lb: 0.25 m, top: free}
    expect:
      values_at: lateral_stability
      values: {lateral.height_factor: 0.17146}
