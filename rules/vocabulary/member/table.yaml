# What the reader of a table finds in doubt. Each is given only where it holds, and
# rules/defaults/table.yaml has its unfavourable reading.
table.Mx_mid: {title: the shears show a load that Mx at the ends does not fix, condition: true}
table.My_mid: {title: the shears show a load that My at the ends does not fix, condition: true}
table.Mx_quarter: {title: three values of Mx leave its diagram open, condition: true}
table.My_quarter: {title: three values of My leave its diagram open, condition: true}
table.few_stations: {title: the moments may be greater between the stations, condition: true}
table.out_of_balance: {title: the shears are out of balance with the moments, condition: true}
table.unchecked_cases: {title: the rows are of load cases beside combinations, condition: true}
table.named_envelope: {title: the rows pair combinations named Max and Min, condition: true}

table.axial_sign: {title: the title of the axial force does not tell its sign, condition: true}
table.moment_sign: {title: the mapping does not tell the sign of Mx, condition: true}
table.strong_axis: {title: the table has My and no Mx, condition: true}
table.angle_axes: {title: an angle's moments may be about its principal axes, condition: true}
table.z_is_strong: {title: the analysis program's z is the strong axis, condition: true}
table.z_is_weak: {title: the analysis program's z is the weak axis, condition: true}

table.not_prismatic: {title: the model's member is not straight and uniform, condition: true}
table.which_way_up: {title: the model does not show which side is the top, condition: true}
table.loose_strut: {title: the member is compressed and has an end that nothing holds, condition: true}
table.loose_beam: {title: the member is bent and has an end that nothing holds, condition: true}
table.limit_state: {title: a combination has no limit state, condition: true}
table.only_accidental: {title: only accidental or seismic combinations have results, condition: true}
table.unfactored: {title: all the rows are named like load cases or combinations for service, condition: true}
table.load_types: {title: a load case is described unlike its type, condition: true}
table.absent_cases: {title: a load case of the model has no results, condition: true}
table.absent_combinations: {title: a combination of the model has no results, condition: true}

table.lacks_loads: {title: the member lacks loads that the others have, condition: true}
table.carried_duration: {title: the load duration is that of another combination, condition: true}
table.unread_forces: {title: a sheet that may hold forces was left out, condition: true}
table.unread_bracing: {title: a column of bracing was left out, condition: true}
table.unread_overwrites: {title: a design overwrite was left out, condition: true}
table.end_offsets: {title: the length is from stations that may stop short of the ends, condition: true}
table.far_offset: {title: share of the length that an end offset could hide from the stations}
table.element_order: {title: the moments jump between the member's elements, condition: true}
table.torsion: {title: largest torsion, unit: kN*m}
table.twists: {title: the torsion is not small beside the moments, condition: true}
