# The storey that the member belongs to, in the direction in which it sways.
storey.height: {field: storey.height, title: height of the storey, unit: m, plausible: [0.5 m, 100 m]}
storey.shear: {field: storey.shear, title: horizontal force that gives the drift, unit: kN}
storey.drift:
  field: storey.drift
  title: first-order drift of the storey under that force
  unit: mm
  plausible: [0.001 mm, 5000 mm]
storey.frame_share:
  field: storey.frame_share
  title: share of the storey's load that stands on columns of moment frames
  sign: non_negative
  plausible: [0, 1]
storey.column:
  field: storey.column
  title: the member is a column of the storey
  condition: true

storey.has_load: {title: some load gives a storey_load, condition: true}
storey.has_N_lt: {title: some load gives an N_lt, condition: true}
storey.has_Mx_lateral:
  title: some wind or earthquake case gives an unsplit Mx that reverses, or falls to a hinge
  condition: true

forces.analysis_level:
  field: forces.analysis_level
  title: level of the loads in the second-order analysis behind service forces
  choices: [strength, service]
