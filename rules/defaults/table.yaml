# What a table leaves open, under every code. A reading with `reserve` or `forces` checks the member
# again under other forces, and one with `length` at another length. Any other has no bound, and an
# entry in rules/scope.yaml.
conditions:
  # The reader holds other forces in reserve for these. They come first, so that the readings of
  # signs and axes apply to those forces too.
  table_Mx_mid:
    input: Mx_mid
    assumed: Mx between the ends is no greater than was taken, though Vy shows a load there
    when: given(table.Mx_mid)
    reserve: true
  table_My_mid:
    input: My_mid
    assumed: My between the ends is no greater than was taken, though Vx shows a load there
    when: given(table.My_mid)
    reserve: true
  table_Mx_quarter:
    input: Mx_quarter
    assumed: Mx and its shear are no greater than was taken between the ends and mid-length
    when: given(table.Mx_quarter)
    reserve: true
  table_My_quarter:
    input: My_quarter
    assumed: My and its shear are no greater than was taken between the ends and mid-length
    when: given(table.My_quarter)
    reserve: true
  table_few_stations:
    input: station
    assumed: the moments are no greater than was taken between the table's stations
    when: given(table.few_stations)
    reserve: true
  table_out_of_balance:
    input: station
    assumed: >-
      the forces are in local axes and no moment hides between the stations, though the shears are
      out of balance with the moments
    when: given(table.out_of_balance)
    reserve: true
  table_unchecked_cases:
    input: --combinations
    assumed: the load cases that were left out need no check of their own
    when: given(table.unchecked_cases)
    reserve: true
  table_named_envelope:
    input: step
    assumed: the combinations named Max and Min are not the two sides of an envelope
    when: given(table.named_envelope)
    reserve: true

  table_axial_sign:
    input: "N"
    assumed: the axial force is positive in tension, as under the title N or a mapping's sign
    when: given(table.axial_sign)
    only_if: N != 0
    forces: {N: -N, N.sway: -N.sway, N.lateral: -N.lateral}
  table_moment_sign:
    input: --mapping
    assumed: Mx is positive where it sags, though the mapping gives it no sign
    when: given(table.moment_sign)
    only_if: peak(Mx) > 0
    forces: {Mx: -Mx, Mx_nt: -Mx_nt, Mx_lt: -Mx_lt, Mx.lateral: -Mx.lateral}
  table_which_way_up:
    input: --mapping
    assumed: a positive moment compresses the top of the section, which the model leaves open
    when: given(table.which_way_up)
    only_if: peak(Mx) > 0
    forces: {Mx: -Mx, Mx_nt: -Mx_nt, Mx_lt: -Mx_lt, Mx.lateral: -Mx.lateral}
  table_strong_axis:
    input: Mx
    assumed: My is about the weak axis, though the table has no Mx
    when: given(table.strong_axis)
    only_if: peak(My) > 0
    forces: {Mx: My, My: Mx, Vy: Vx, Vx: Vy}

  table_loose_x:
    input: Lx
    assumed: it buckles about x over its own length, though nothing in the model holds one end
    when: given(table.loose_strut) and not (given(Lx) or given(Kx))
  table_loose_y:
    input: Ly
    assumed: it buckles about y over its own length, though nothing in the model holds one end
    when: given(table.loose_strut) and not (given(Ly) or given(Ky))
  table_loose_beam:
    input: Lb
    assumed: both ends are held against twist, though nothing in the model holds one of them
    when: >-
      given(table.loose_beam) and shape not in ("pipe", "round")
      and not (given(Lb) or given(bracing.top) or given(bracing.bottom))
  table_limit_state:
    input: --combinations
    assumed: the combinations that have no limit state were rightly taken as factored, or left out
    when: given(table.limit_state)
  table_only_accidental:
    input: --combinations
    assumed: no ordinary combination governs it, though only accidental or seismic ones have results
    when: given(table.only_accidental)
  table_unfactored:
    input: basis
    assumed: its forces are factored, though all are named like load cases or combinations for service
    when: given(table.unfactored) and not given(basis)
  table_load_types:
    input: --load
    assumed: each load case is of the type that the model gives it, whatever its description says
    when: given(table.load_types)
  table_absent_cases:
    input: --load
    assumed: the model's load cases that have no results do not act on it
    when: given(table.absent_cases)
  table_absent_combinations:
    input: --combinations
    assumed: the model's combinations that have no results do not govern it
    when: given(table.absent_combinations)
  table_angle_axes:
    input: --mapping
    assumed: the angle's moments are about axes parallel to its legs, and not its principal ones
    when: given(table.angle_axes) and shape == "angle"
    only_if: peak(Mx) + peak(My) > 0
  table_z_axis:
    input: Kx
    assumed: Kz and Lz are those of twist, though in the analysis program z is an axis of bending
    note: STAAD's own KX is that of twist, so beside its forces a shorter length about x settles nothing.
    when: >-
      (given(Kz) or given(Lz)) and (given(table.z_is_strong) and Kz * Lz > Kx * Lx
      or given(table.z_is_weak) and not (given(Kx) or given(Lx)) and Kz * Lz > Ky * Ly)
    only_if: N < 0
  table_element_order:
    input: whole_member
    assumed: its elements are listed from end to end and point one way, though their moments jump
    when: given(table.element_order)
  table_end_offsets:
    input: length
    assumed: it is no longer than its stations show, though they may stop short of the joints
    when: given(table.end_offsets)
  table_far_offset:
    input: length
    assumed: no offset at its far end makes it longer than its stations show
    when: given(table.far_offset)
    length: length * (1 + table.far_offset)
  table_unread_overwrites:
    input: --ignore
    assumed: the design overwrites that are not read would not make its check graver
    when: given(table.unread_overwrites)
  table_lacks_loads:
    input: --combinations
    assumed: the combinations or load cases that only the other members have do not act on it
    when: given(table.lacks_loads)
  table_unread_forces:
    input: --sheet
    assumed: the sheet that was left out holds no forces
    when: given(table.unread_forces)
  table_unread_bracing:
    input: --member-table
    assumed: the column of bracing that was left out does not concern it
    when: given(table.unread_bracing)
  table_torsion:
    input: --ignore
    assumed: its torsion, which no rule checks, is safe
    note: >-
      sqrt(J A) is the torsional modulus of a tube, and sqrt(J A / 3) about that of an open section
      or a bar. Beside a steel's fy, a stress of 3 % counts whatever the moments, and one of 0.3 %
      never does.
    when: >-
      given(table.torsion) and not torsion.has_rule and (
      (given(table.twists) and material != "steel") or (material == "steel" and (
      table.torsion > 0.03 * fy * sqrt(J * A / 3)
      or (given(table.twists) and table.torsion > 0.003 * fy * sqrt(J * A / 3)))))
