# The combinations of AS/NZS 1170.0, and deflections.
origin: calculation
cite: Model-written calculation, apart from the rule set
tolerance: 0.1 %
members:
  column:
    material: {kind: steel, fy: 300 MPa, fu: 440 MPa}
    section: {shape: I, fabrication: rolled, d: 250 mm, bf: 250 mm, tf: 16 mm, tw: 10 mm}
    length: 4 m
  beam:
    material: {kind: steel, fy: 300 MPa, fu: 440 MPa}
    section: {shape: I, fabrication: rolled, d: 400 mm, bf: 180 mm, tf: 13 mm, tw: 8 mm}
    length: 4 m
examples:
  office with wind and earthquake:
    member: column
    with:
      loads:
        G: {type: dead, N: -100 kN}
        Q: {type: live, N: -80 kN, use: office}
        W: {type: wind, N: 50 kN, reversible: false}
        E: {type: seismic, N: 40 kN, reversible: false}
    expect:
      combinations:
        strength:
          [1.35G, 1.2G + 1.5Q, 0.9G + 1.5Q, 1.2G + 1.6W, 0.9G + 1.6W, 1.2G + 0.4Q + 1.6W,
           0.9G + 0.4Q + 1.6W, 1.0G + 1.0E, 1.0G + 0.3Q + 1.0E]
  storage with the ultimate wind:
    member: column
    with:
      loads:
        G: {type: dead, N: -100 kN}
        Q: {type: live, N: -80 kN}
        W: {type: wind, N: 50 kN, level: strength, reversible: false}
        E: {type: seismic, N: 40 kN, reversible: false}
    expect:
      combinations:
        strength:
          [1.35G, 1.2G + 1.5Q, 0.9G + 1.5Q, 1.2G + 1.0W, 0.9G + 1.0W, 1.2G + 0.6Q + 1.0W,
           0.9G + 0.6Q + 1.0W, 1.0G + 1.0E, 1.0G + 0.6Q + 1.0E]
  roof with snow and rain:
    member: column
    with:
      loads:
        G: {type: dead, N: -100 kN}
        Q: {type: live, N: -20 kN, use: roof}
        S: {type: snow, N: -50 kN, level: strength}
        R: {type: rain, N: -10 kN}
    expect:
      combinations:
        strength:
          [1.35G, 1.2G + 1.5Q, 0.9G + 1.5Q, 1.2G + 1.0S, 0.9G + 1.0S, 1.2G + 1.2R, 0.9G + 1.2R]
  snow at service level:
    member: column
    with: {loads: {G: {type: dead, N: -100 kN}, S: {type: snow, N: -50 kN}}}
    expect: {combinations: {strength: [1.35G, 1.2G + 1.5S, 0.9G + 1.5S]}}
  temperature:
    member: column
    with: {loads: {G: {type: dead, N: -100 kN}, T: {type: temperature, N: -20 kN}}}
    expect: {status: not_covered}
  a wind with no level is a condition:
    member: column
    with: {loads: {G: {type: dead, N: -100 kN}, W: {type: wind, N: -1000 kN, reversible: false}}}
    expect: {utilization: 0.8256, conditions: {wind_region: 1.4016}}
  its other reading:
    member: column
    with: {loads: {G: {type: dead, N: -100 kN}, W: {type: wind, N: -1000 kN, reversible: false}}}
    cautious: true
    expect: {utilization: 1.4016}
  so is a service wind, whose region is open:
    member: column
    with:
      loads:
        G: {type: dead, N: -100 kN}
        W: {type: wind, N: -1000 kN, level: service, reversible: false}
    expect: {utilization: 0.8256, conditions: {wind_region: 1.4016}}
  region A2 settles it:
    member: column
    with:
      wind_region: A2
      loads: {G: {type: dead, N: -100 kN}, W: {type: wind, N: -1000 kN, level: service, reversible: false}}
    expect: {utilization: 0.8256, conditions: {}}
  region B settles it:
    member: column
    with:
      wind_region: B
      loads: {G: {type: dead, N: -100 kN}, W: {type: wind, N: -1000 kN, level: service, reversible: false}}
    expect: {utilization: 1.1136}
  region C settles it:
    member: column
    with:
      wind_region: C
      loads: {G: {type: dead, N: -100 kN}, W: {type: wind, N: -1000 kN, level: service, reversible: false}}
    expect: {utilization: 1.1136}
  the ultimate wind is none:
    member: column
    with:
      loads:
        G: {type: dead, N: -100 kN}
        W: {type: wind, N: -1600 kN, level: ultimate, reversible: false}
    expect: {utilization: 0.8256, conditions: {}}
  no variable load to deflect it:
    member: beam
    with:
      supports: simple
      deflection: {combination: variable}
      loads: {G: {type: dead, uniform: 5 kN/m}}
    expect: {checks: {deflection: not_applicable}}
  short-term deflection:
    member: beam
    with:
      length: 6 m
      supports: simple
      bracing: {Lb: 0 m}
      loads:
        G: {type: dead, uniform: 5 kN/m, self_weight: false}
        Q: {type: live, uniform: 10 kN/m, use: office}
    expect: {checks: {deflection: 0.20073}}
  storage under brittle finishes:
    member: beam
    with:
      length: 6 m
      supports: simple
      bracing: {Lb: 0 m}
      loads:
        G: {type: dead, uniform: 5 kN/m, self_weight: false}
        Q: {type: live, uniform: 10 kN/m}
      deflection: {use: brittle_finishes, combination: frequent}
    expect: {checks: {deflection: 0.50182}}
  long-term deflection:
    member: beam
    with:
      length: 6 m
      supports: simple
      bracing: {Lb: 0 m}
      loads:
        G: {type: dead, uniform: 5 kN/m, self_weight: false}
        Q: {type: live, uniform: 10 kN/m, use: office}
      deflection: {limit: L/300, combination: quasi_permanent}
    expect: {checks: {deflection: 0.18066}}
  imposed load alone:
    member: beam
    with:
      length: 6 m
      supports: simple
      bracing: {Lb: 0 m}
      loads:
        G: {type: dead, uniform: 5 kN/m, self_weight: false}
        Q: {type: live, uniform: 10 kN/m, use: office}
      deflection: {combination: variable}
    expect: {checks: {deflection: 0.11709}}
  ultimate wind in service:
    member: beam
    with:
      length: 6 m
      supports: simple
      bracing: {Lb: 0 m}
      loads:
        G: {type: dead, uniform: 5 kN/m, self_weight: false}
        Q: {type: live, uniform: 10 kN/m, use: office}
        W: {type: wind, uniform: 10 kN/m, level: strength}
    expect: {checks: {deflection: 0.26429}}
  service wind without the permanent load:
    member: beam
    with:
      length: 6 m
      supports: simple
      bracing: {Lb: 0 m}
      loads:
        G: {type: dead, uniform: 5 kN/m, self_weight: false}
        Q: {type: live, uniform: 10 kN/m, use: office}
        W: {type: wind, uniform: 10 kN/m}
      deflection: {combination: variable}
    expect: {checks: {deflection: 0.23418}}
