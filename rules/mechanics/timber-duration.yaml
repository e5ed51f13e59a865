# What the timber codes share on how long a load lasts.
evidence: derived

conditions:
  # Under this reading a rule set takes the row's forces as permanent.
  table_carried_duration:
    input: load_duration
    assumed: the combinations whose settings are blank last no longer than the one above them
    when: given(table.carried_duration)

defaults:
  # A dead load may state its duration, which can only be permanent.
  permanent:
    cases:
      - when: load_type == "dead" and given(load.duration) and load.duration != "permanent"
        missing_input: >-
          needs a duration of permanent, or none, as it is dead load; give a briefer load another type
      - value: load_type == "dead"
