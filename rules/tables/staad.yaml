# The table "Beam End Forces", in local axes: for each load, the start node and then the end node.
name: STAAD
convention: >-
  the rows are end actions, the start node first, where a positive Fx is compression; Mz and Fy are
  read as Mx and Vy, about the strong axis, and the program's Mx as torsion

end_forces: true
carry_down: [member, combination]
# As recalled, a single angle's local axes are its principal ones. KZ and LZ are of the strong axis.
doubts: {angle_axes: {axis: Mx}, z_is_strong: {axis: Mx}}

# The signs are those at the start node.
columns:
  member: Beam
  combination: L/C
  node: {from: Node, optional: true}
  N: {from: Fx, sign: -1}
  Vy: Fy
  Vx: Fz
  T: Mx
  My: My
  Mx: {from: Mz, sign: -1}

# The program's own names for units, recalled. Its kg and its tonne are forces.
unit_names:
  tf: [Mton]
  kgf: [kg]
  kN: [KNS]
  MN: [MNS]
  daN: [DNS]
  N: [Newton]
  lbf: [Pound]
  m: [Meter, Mete]
  mm: [MMS]
