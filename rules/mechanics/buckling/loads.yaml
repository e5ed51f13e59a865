# Which loads the buckling analysis finds on the length, and at what height they act.
evidence: derived

conditions:
  load_height:
    input: loads.height
    assumed: the loads act at the shear centre
    when: buckling.height_is_open
    only_if: (Lb > 0 or buckling.may_tip) and buckling.is_loaded

defaults:
  loads.all_have_heights:
    value: given(loads.height)

rules:
  buckling.shear_shows_load:
    title: The shear is that of a load on the span
    note: On a simple span the shear times the length is at least twice the peak, less rounding.
    value: peak(Vy) * length >= 1.9 * Mx_acting or free_end and peak(Vy) > 0

  buckling.is_peak:
    title: Mx is one value, and a height or the shear shows it to be the peak of a load on the span
    cases:
      - when: given(loads.peak_has_height)
        value: Mx_acting > 0 and (loads.peak_has_height or buckling.shear_shows_load)
      - when: highest(Mx) == lowest(Mx) and Mx_acting > 0 and not given(loads.have_stations)
        value: >-
          highest(Mx.whole) == lowest(Mx.whole)
          and (given(loads.height) or buckling.shear_shows_load)
      - value: false

  buckling.is_loaded:
    title: A load acts on the length analysed
    note: The 0.5 % lets through a straight diagram typed with rounded values.
    cases:
      - when: buckling.is_peak or buckling.extent > 1 or free_end and start(Mx) != end(Mx)
        value: Mx_acting > 0
      - value: >-
          max(abs(quarter(Mx) - (3 * start(Mx) + end(Mx)) / 4),
              abs(middle(Mx) - (start(Mx) + end(Mx)) / 2),
              abs(three_quarter(Mx) - (start(Mx) + 3 * end(Mx)) / 4),
              Mx_acting - max(abs(start(Mx)), abs(end(Mx)))) > 0.005 * Mx_acting

  buckling.height_is_open:
    title: Some load states no height, and no deck on the top flange shows where it acts
    value: not loads.all_have_heights and not (given(bracing.top) and bracing.top == 0)

  buckling.z_reference:
    title: Height at which the codes' formulas take the loads
    unit: mm
    cases:
      - {when: buckling.held_flange == "top", value: buckling.top}
      - {value: 0}

  buckling.z_stated:
    title: Height that is given for all the loads
    unit: mm
    cases:
      - {when: loads.height > 5 * metre, label: top, value: buckling.top}
      - {when: loads.height < -5 * metre, label: bottom, value: buckling.bottom}
      - {value: loads.height}

  buckling.z_usual:
    title: Height of a downward load, unless its load case states one
    unit: mm
    step: Each case is another place on the section.
    cases:
      - when: given(loads.height)
        value: buckling.z_stated
      - when: loads.all_have_heights
        value: buckling.z_reference
      - when: buckling.held_flange == "top"
        value: buckling.top
        assume: no height is given, so the loads act on the top, which is held
      - when: unfavourable.load_height
        value: buckling.top
      - value: 0
        assume: no height is given, so any load on the span acts at the shear centre

  buckling.z_down:
    title: Height of the downward loads that state none
    unit: mm
    value: buckling.z_usual

  buckling.z_up:
    title: Height of the upward loads that state none
    note: On a top flange that is braced, uplift comes through the braces and does no harm.
    unit: mm
    step: Each case is another place on the section.
    cases:
      - when: >-
          unfavourable.load_height and buckling.held_flange != "top"
          and not (given(bracing.top) and bracing.top < length)
        value: buckling.bottom
      - value: buckling.z_down

  buckling.is_off_centre:
    title: Some load acts at another height than the codes' formulas take
    cases:
      - when: >-
          (given(loads.height) and loads.height != 0
          or given(loads.are_off_centre) and loads.are_off_centre)
          and diagram_length == length and buckling.is_needed and not buckling.is_loaded
        value: false
        assume: the diagram shows no load between the ends, so the analysis has none at the given height
      - when: >-
          Lb > 0 and (buckling.z_down != buckling.z_reference or given(loads.are_off_centre)
          and (loads.are_off_centre or buckling.held_flange == "top"))
        value: buckling.is_loaded
      - value: false
