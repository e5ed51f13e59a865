# Inputs of a beam whose forces come from loads on its span.
supports:
  field: supports
  title: how the span is supported
  choices: [simple, cantilever, propped, fixed, continuous]
diagram_length: {title: length that the diagrams of a row cover, unit: m}
free_end: {title: an end of the diagram can move sideways and twist, condition: true}
# It does not depend on the combination, so a condition's `when` may read it.
point.is_stated: {title: some load puts a point load along y on the span, condition: true}
self_weight.is_left_out: {title: the span is loaded and no load states self_weight, condition: true}
loads.peak_lacks_shear: {title: some Mx is one value and has no Vy, condition: true}
loads.peak_is_positive: {title: each Mx of one value is positive, condition: true}
loads.shear_gain:  # only where three or four values of Mx have no Vy
  title: shear of an even load over the slope of the moments
loads.twist_arm:  # only where a `height` is a length
  title: greatest distance of a load along x from the shear centre
  unit: mm

# Given only on a beam with several spans or an overhang. The first two are those of the row's segment.
span.length: {title: length of the span or overhang, unit: m}
span.is_overhang: {title: it is an overhang, condition: true}
span.buckling_length: {title: longest span with twice its longer overhang, unit: m}

loads.has_service_wind: {title: some wind case is not given at strength level, condition: true}
wind.region:
  field: wind_region
  title: wind region of AS/NZS 1170.2
  choices: [A, B, C, D]
  synonyms: {A0: A, A1: A, A2: A, A3: A, A4: A, A5: A, A6: A, A7: A, B1: B, B2: B,
             W: A, NZ1: A, NZ2: A, NZ3: A, NZ4: A}
  applies: {material: steel}
loads.only_dead_bends: {title: no load but a dead one bends the member, condition: true}
deflection.ratio: {title: "span over the deflection limit, if that is given as a fraction"}
asks_for_deflection: {title: the member file has a deflection block, condition: true}
deflection_limit: {title: greatest deflection allowed, unit: mm}
deflection_combination:
  field: deflection.combination
  title: service combination for the deflection
  choices: [rare, frequent, quasi_permanent, variable]
deflection_use:
  field: deflection.use
  title: what the beam carries
  choices: [floor, roof, purlin, column, brittle_finishes]
