# The duration class of each combination, from its loads. A name that ends in _acting is for the
# combination at hand, whose loads may last longer than the class that the member file gives.
evidence: derived

conditions:
  dead_load_alone:
    input: material.load_duration
    assumed: dead load alone is of long duration, as a normal combination is, and not permanent
    when: has_load_cases and not given(load_duration) and not given(kmod)
    only_if: not has_variable_action
  permanent_forces:
    input: material.load_duration
    assumed: the forces do not come from dead load alone
    when: not has_load_cases and not given(load_duration) and not given(kmod)
  class_of_kmod:
    input: material.load_duration
    assumed: the kmod given suits every combination
    when: has_load_cases and given(kmod) and not given(load_duration)
  lasting_live_load:
    input: loads.use
    assumed: the live load is not of long duration, as stored goods are
    when: has_load_cases and (given(load_duration) and not is_lasting or duration.is_within_kmod)

defaults:
  load_duration:
    evidence: source
    cite: Andrade
    assume: not given, so long, the class of a normal combination
    cases:
      - choice: long

rules:
  has_variable_action:
    title: The combination holds a variable action
    over_loads: max
    value: not permanent

  is_lasting{s}:
    for: {s: ["", _acting]}
    title: Permanent or long duration
    value: load_duration{s} in ("permanent", "long")

  duration.is_within_kmod:
    title: kmod is given without its duration class
    value: given(kmod) and not given(load_duration)

  duration.of_dead_load_is_permanent:
    title: Dead load alone is of the permanent class
    doubt: >-
      The edition makes every normal combination long, and exercise mad004 of stahl3 takes
      dead load alone so. It also has a permanent class, which is tried unless a class is given.
    value: not is_lasting or unfavourable.dead_load_alone or unfavourable.class_of_kmod

  duration.is_stated_for_dead_load:
    title: A dead load states that it is permanent
    over_loads: max
    value: permanent and given(load.duration)

  duration.is_permanent:
    title: The combination is of the permanent class
    cases:
      - label: combined forces
        when: not has_load_cases
        value: unfavourable.permanent_forces or unfavourable.table_carried_duration
      - {label: with a variable load, when: has_variable_action, value: duration.rank == 4}
      - label: dead load alone
        value: >-
          (duration.of_dead_load_is_permanent or duration.is_stated_for_dead_load)
          and combination == "strength"

  duration.rank_of_load:
    title: Shortest class that a load can have, from 0 for instantaneous to 3 for long
    note: The code classes no loads. These are the usual classes, taken at their shortest.
    cases:
      - {label: as stated, when: given(load.duration) and not permanent, value: duration.rank_stated}
      - {label: dead load or wind, when: 'permanent or load_type == "wind"', value: 0}
      - {label: temperature, when: load_type == "temperature", value: 2}
      - {label: snow or rain, when: load_type != "live", value: 1}
      - label: use unknown, so lasting
        when: not given(load_use) and unfavourable.lasting_live_load
        value: 3
      - {label: roof or use unknown, when: not given(load_use) or load_use == "roof", value: 1}
      - {label: goods or equipment, when: 'load_use in ("storage", "industrial")', value: 3}
      - {label: occupancy, value: 2}

  duration.rank_stated:
    title: Rank of the class that a load states, where 4 is permanent
    by: load.duration
    values: {instantaneous: 0, short: 1, medium: 2, long: 3, permanent: 4}

  duration.rank:
    title: Rank of the most lasting variable load
    note: The code goes by the leading variable load, which lasts no longer than this one.
    over_loads: max
    value: duration.rank_of_load

  load_duration_shortest:
    title: Shortest class that the combination can have
    choices: [permanent, long, medium, short, instantaneous]
    cases:
      - {when: duration.is_permanent, choice: permanent}
      - {when: not has_load_cases, choice: instantaneous}
      - when: combination == "quasi_permanent" or not has_variable_action or duration.rank == 3
        choice: long
      - {when: duration.rank == 2, choice: medium}
      - {when: duration.rank == 1, choice: short}
      - {choice: instantaneous}

  load_duration_acting:
    title: Duration class of the combination
    choices: [permanent, long, medium, short, instantaneous]
    cases:
      - {when: load_duration == "permanent", choice: permanent}
      - when: duration.is_permanent
        choice: permanent
        assume: dead load alone is of the permanent class
      - {when: load_duration == "long", choice: long}
      - {when: load_duration == "medium" and load_duration_shortest != "long", choice: medium}
      - when: load_duration == "short" and load_duration_shortest in ("short", "instantaneous")
        choice: short
      - {when: load_duration_shortest == "instantaneous", choice: instantaneous}
      - choice: long
        assume: a load of the combination lasts longer than the class given, so long
