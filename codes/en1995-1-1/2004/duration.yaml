# kmod, from the service class and from the briefest load of each combination. Every variable load may
# be absent, so the lasting loads are also checked without the brief ones, at their own lower kmod.
evidence: derived

conditions:
  humid_air:
    input: material.service_class
    assumed: the air passes 85 % humidity for only a few weeks a year, as in service class 2
    when: not given(wood.service_class) and given(moisture_class) and moisture_class == "3"
  permanent_forces:
    input: material.load_duration
    assumed: the forces do not come from dead load alone
    when: not has_load_cases and not given(load_duration) and not given(kmod)
  lasting_snow:
    input: loads.duration
    assumed: the snow lies for less than a week, and so is a short-term load
    when: has_load_cases and not (given(load_duration) and load_duration == "short")
    only_if: has_snow_of_unknown_duration
  lasting_live_load:
    input: loads.use
    assumed: the live load is not of long duration, as stored goods are
    when: has_load_cases and given(load_duration) and not all_loads_last

defaults:
  wood.service_class:
    clause: 2.3.1.3
    evidence: standard
    cite: EN 1995-1-1
    note: >-
      Classes 1 and 2 end at 65 % and 85 % humidity, but for a few weeks a year. The moisture classes
      of NBR 7190 end at 65 %, 75 % and 85 %.
    cases:
      - when: not given(moisture_class)
        missing_input: needs material.service_class, 1 to 3
      - when: moisture_class == "1"
        choice: 1
        assume: not given, so that of the humidity of the moisture class
      - when: moisture_class != "4" and not unfavourable.humid_air
        choice: 2
        assume: not given, so that of the humidity of the moisture class
      - choice: 3
        assume: not given, so that of the humidity of the moisture class

  load.duration:
    clause: Table 2.2
    evidence: source
    cite: Teretron manual
    note: A class that the material gives can make a load last longer, and wind instantaneous.
    cases:
      - when: load_type == "dead" or given(load_duration) and load_duration == "permanent"
        choice: permanent
      - {when: load_type == "seismic", choice: instantaneous}
      - {when: all_loads_last, choice: long}
      - when: load_type == "live" and is_stored
        choice: long
        assume: stored goods and equipment are of long duration
      - {when: given(load_duration) and load_duration == "medium", choice: medium}
      - when: load_type == "live" and given(load_use) and load_use != "roof"
        choice: medium
        assume: an imposed floor load is of medium duration
      - when: load_type in ("rain", "temperature")
        choice: medium
        evidence: derived
        assume: the table has no row for this load, so medium duration
      - {when: load_type == "snow" and unfavourable.lasting_snow, choice: medium}
      - when: load_type == "wind" and given(load_duration) and load_duration == "instantaneous"
        choice: instantaneous
      - choice: short
        assume: snow, wind and the imposed load of a roof are of short duration

rules:
  all_loads_last:
    title: The material gives a permanent or long duration
    value: given(load_duration) and load_duration in ("permanent", "long")

  is_stored:
    title: The live load is, or may be, of goods or equipment
    cases:
      - when: given(load_use) or not given(load_duration)
        value: load_use in ("storage", "industrial")
      - value: unfavourable.lasting_live_load

  snow.lasts:
    value: load.duration in ("permanent", "long", "medium")

  has_snow_of_unknown_duration:
    title: The combination holds snow that states no duration
    over_loads: max
    value: load_type == "snow" and not given(load.duration)

  has_{class}_load:
    for: {class: [instantaneous, short, medium, long]}
    title: The combination holds a load of the class {class}
    over_loads: max
    value: load.duration == "{class}"

  duration_class:
    title: Load-duration class of the combination
    clause: 3.1.3(2)
    evidence: standard
    cite: EN 1995-1-1
    choices: [permanent, long, medium, short, instantaneous]
    cases:
      - {when: not has_load_cases, value: duration_of_forces}
      - {when: has_instantaneous_load, choice: instantaneous}
      - {when: has_short_load, choice: short}
      - {when: has_medium_load, choice: medium}
      - {when: has_long_load, choice: long}
      - {choice: permanent}

  duration_of_forces:
    title: Load-duration class of combined forces
    choices: [permanent, long, medium, short, instantaneous]
    cases:
      - when: given(load_duration) and (load_duration == "permanent" or unfavourable.table_carried_duration)
        choice: permanent
      - when: given(load_duration)
        value: load_duration
        assume: the forces hold a load this brief; check the more lasting loads alone as well
      - when: given(kmod)
        choice: instantaneous
        assume: >-
          not given, so the kmod given must be that of these forces; check the more lasting loads
          alone as well, with their own
      - {when: unfavourable.permanent_forces, choice: permanent}
      - {choice: long, assume: "material.load_duration is not given, so long"}

  kmod_sheltered:
    title: Modification factor in service classes 1 and 2
    clause: Table 3.1
    evidence: source
    cite: LVL Handbook (2025), table 4.2
    by: duration_class
    values: {permanent: 0.60, long: 0.70, medium: 0.80, short: 0.90, instantaneous: 1.10}

  kmod_exposed:
    title: Modification factor in service class 3
    clause: Table 3.1
    evidence: source
    cite: LVL Handbook (2025), table 4.2
    by: duration_class
    values: {permanent: 0.50, long: 0.55, medium: 0.65, short: 0.70, instantaneous: 0.90}

  kmod_table:
    title: Modification factor of the table
    cases:
      - {when: wood.service_class == "3", value: kmod_exposed}
      - {value: kmod_sheltered}

  kmod_acting:
    title: Modification factor of the combination
    cases:
      - label: given
        when: given(kmod)
        value: min(kmod, kmod_table)
        assume: the kmod given holds as far as the loads of each combination allow
      - {label: from the table, value: kmod_table}
