# AS/NZS 1170.0:2002. Its wind, snow and earthquake are ultimate loads, with a factor of 1. It has no
# combination with temperature, so a member with that load is not covered.
evidence: corroborated
cite: SkyCiv; StrucLab

conditions:
  wind_level:
    input: wind_region
    assumed: the site is in wind region A, where the ultimate wind is at most 1.6 times that of service
    when: given(loads.has_service_wind) and not given(wind.region)

defaults:
  wind.region:
    evidence: derived
    cases:
      - {when: unfavourable.wind_level, choice: D, assume: "not given, so that of the worst cyclones"}
      - {choice: A, assume: "not given, so one without cyclones"}

  load.is_concentrated:
    evidence: derived
    cases:
      - when: given(load.has_points)
        value: true
        assume: >-
          it has a point load, so it takes the higher factors of a concentrated load; if that is the
          reaction of a distributed one, give `concentrated: false`
      - value: false

rules:
  load.to_service:
    title: Load that the factors act on, over the load that is given
    evidence: derived
    note: This code's factors act on wind and snow as they are given, at either level.
    value: 1

  floor_load:
    title: Imposed load on a floor
    evidence: derived
    value: load_type == "live" and load_use != "roof"

  is_at_strength:
    title: The load is given at strength level
    evidence: derived
    value: given(load.level) and load.level == "strength"

  is_lasting:
    title: Imposed load of storage, or of a floor that the code does not list
    clause: AS/NZS 1170.0 Table 4.1
    evidence: program
    cite: engineering-standards
    value: load_use in ("storage", "industrial", "assembly")

  psi_c:
    evidence: program
    cite: engineering-standards
    title: Combination factor of a floor's load, which is also its long-term factor
    clause: AS/NZS 1170.0 Table 4.1
    cases:
      - {label: storage and other uses, when: is_lasting, value: 0.6}
      - label: concentrated, other than in a home
        when: load.is_concentrated and load_use != "residential"
        value: 0.6
        doubt: The combination factor is recalled to stay that of the distributed load. The higher is taken.
      - {label: "homes, offices, shops and parking", value: 0.4, evidence: program, cite: StrucLab}

  psi_E:
    evidence: program
    cite: engineering-standards
    title: Factor on a floor's load beside an earthquake
    clause: AS/NZS 1170.0 Table 4.1
    cases:
      - {label: storage and other uses, when: is_lasting, value: 0.6}
      - {label: "homes, offices, shops and parking", value: 0.3, evidence: program, cite: StrucLab}

  gamma_G:
    title: Factor on an unfavourable permanent load
    clause: AS/NZS 1170.0 4.2.2
    value: 1.2

  gamma_G_favourable:
    title: Factor on a favourable permanent load
    clause: AS/NZS 1170.0 4.2.2
    value: 0.9

  to_Wu:
    clause: AS/NZS 1170.2
    title: Ultimate wind over the service wind
    evidence: recalled
    note: >-
      The 500-year wind presses about 1.3 times as hard as the 50-year one in region A, 1.7 times in
      regions B and C, and 2.2 in region D. Over the 25-year wind of service it is 1.5, 2.2 and 2.8.
    cases:
      - label: given at strength level
        when: is_at_strength
        value: 1
        assume: the wind at strength level is taken as the ultimate wind of AS/NZS 1170.2
      - label: service wind
        value: wind.ratio
        assume: >-
          the wind is a service load, and is raised by the usual ratio of its region; the ultimate
          wind, with `level: strength`, is more exact

  wind.ratio:
    clause: AS/NZS 1170.2
    title: Ultimate wind over the service wind, in this region
    evidence: recalled
    note: It is that of an ordinary building. One of a higher importance level needs more.
    by: wind.region
    values: {A: 1.6, B: 2.2, C: 2.2, D: 2.8}

  to_Su:
    clause: AS/NZS 1170.0 4.2.3
    title: Ultimate snow or ponding over the service load
    evidence: recalled
    note: The 150-year snow of an ordinary building is about 1.5 times the 25-year snow of service.
    cases:
      - {label: rain, when: load_type == "rain", value: 1.2}
      - label: given at strength level
        when: is_at_strength
        value: 1 / load.to_service
        assume: the snow at strength level is taken as the ultimate snow of AS/NZS 1170.3
      - label: snow
        value: 1.5
        assume: the ultimate snow of AS/NZS 1170.3 is taken as 1.5 times the service snow

combinations:
  permanent:
    clause: AS/NZS 1170.0 4.2.2
    terms:
      - {loads: permanent, factor: 1.35}

  imposed:
    clause: AS/NZS 1170.0 4.2.2
    terms:
      - {loads: permanent, factor: [gamma_G, gamma_G_favourable]}
      - {loads: load_type == "live", needed: true, factor: 1.5}

  wind:
    clause: AS/NZS 1170.0 4.2.2
    terms:
      - {loads: permanent, factor: [gamma_G, gamma_G_favourable]}
      - {loads: load_type == "wind", needed: true, factor: to_Wu}
      - {loads: floor_load, factor: psi_c}

  snow or ponding:
    clause: AS/NZS 1170.0 4.2.2
    evidence: source
    cite: SkyCiv
    terms:
      - {loads: permanent, factor: [gamma_G, gamma_G_favourable]}
      - {loads: 'load_type in ("snow", "rain")', pick: one_type, needed: true, factor: to_Su}
      - {loads: floor_load, factor: psi_c}

  earthquake:
    clause: AS/NZS 1170.0 4.2.2
    note: The seismic requirements of section 13 are not checked.
    terms:
      - {loads: permanent, factor: 1}
      - {loads: load_type == "seismic", needed: true, factor: 1}
      - {loads: floor_load, factor: psi_E}
