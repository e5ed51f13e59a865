# The shapes that a rule set covers unless it has an entry of this name: those that existed when
# rule sets did not have to say. Never add a shape here. A rule set takes one on by listing it.
scope:
  stated_shapes:
    requires:
      shape in ("I", "I_mono", "channel", "tee", "box", "pipe", "angle", "rectangle", "round")
    reason: the rule set has no rules for this shape
  # A rule set that has rules for these connections replaces this entry with `requires: true`.
  stated_connection:
    requires: not (connection.states_a_leg or given(connection.threaded) and connection.threaded)
    reason: the rule set has no rules for an angle connected through one leg, or a threaded bar
  # A rule set that heeds section.upright_leg replaces this entry with `requires: true`.
  section.leg_points_down:
    requires: not (given(section.upright_leg) and section.upright_leg == "up")
    reason: the rule set takes the upright leg of an angle as pointing down
  connection.eccentric_strut:
    requires: not connection.lacks_eccentric_moment
    reason: the strut is connected on one face; give the moment of that eccentricity among its forces
  connection.no_pin:
    requires: not given(connection.pin)
    reason: the rule set has no rules for a bar on a pin

  span.is_a_beam:
    requires: not given(supports) or length >= d / 4
    reason: the span is far shorter than the section is deep; check the unit of `length`

  span.sign_is_known:
    requires: not (unfavourable.cantilever_sign and section.has_unlike_faces)
    reason: a cantilever's positive Mx may be a bare magnitude; give it as negative, or as a diagram

  # The readings of rules/defaults/table.yaml that have no bound.
  table.all_read:
    requires: >-
      not (unfavourable.table_lacks_loads or unfavourable.table_unread_forces
      or unfavourable.table_unread_bracing)
    reason: the table may hold less than all of the member's loads and bracing
  table.prismatic:
    requires: not given(table.not_prismatic)
    reason: the member is curved, bent, tapered or haunched
  table.loads_known:
    requires: >-
      not (unfavourable.table_limit_state or unfavourable.table_load_types
      or unfavourable.table_absent_cases or unfavourable.table_absent_combinations
      or unfavourable.table_only_accidental or unfavourable.table_unfactored)
    reason: the model leaves open which loads are to be checked
  table.ends_held:
    requires: >-
      not (unfavourable.table_loose_x or unfavourable.table_loose_y or unfavourable.table_loose_beam)
    reason: nothing in the model holds one end sideways, and no buckling length is given
  table.angle_axes_known:
    requires: not (unfavourable.table_angle_axes and peak(Mx) + peak(My) > 0)
    reason: the table may give the angle's moments about its principal axes
  table.z_axis_known:
    requires: not (unfavourable.table_z_axis and N < 0)
    reason: Kz or Lz may be meant for an axis of bending, and not for twist
  table.all_overwrites:
    requires: not unfavourable.table_unread_overwrites
    reason: the model has a design overwrite that is not read
  table.whole_length:
    requires: not unfavourable.table_end_offsets
    reason: the member may be longer than its stations show
  table.in_order:
    requires: not unfavourable.table_element_order
    reason: the order of the member's elements is in doubt
  table.no_torsion:
    requires: not unfavourable.table_torsion
    reason: the table gives torsion, which is not checked

  # A web may be thicker than the flanges. It is not, if the listed Ix or Iy is more than such
  # plates give, as the flanges make most of both.
  section.plates_in_order:
    requires: >-
      not (shape in ("I", "channel", "tee") and tw > 1.05 * tf and (
      (shape == "I" and given(Iy) and Iy > 1.04 * (2 * tf * bf^3 + d * tw^3) / 12)
      or (shape == "tee" and given(Iy) and Iy > 1.04 * (tf * bf^3 + d * tw^3) / 12)
      or (shape != "tee" and given(Ix) and Ix > 1.03 * (bf * d^3 - (bf - tw) * (d - 2 * tf)^3) / 12)))
    reason: the section's Ix or Iy shows that tf and tw are exchanged
