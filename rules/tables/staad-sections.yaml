# The table of forces along the member, with a column Dist. Its titles are recalled. The signs are
# those of STAAD.Pro Help, G.18.1.4: a positive Mz stretches the top.
name: STAAD (sections)
convention: >-
  a positive Fx is compression; -Mz and Fy are read as Mx and Vy, about the strong axis, and the
  program's Mx as torsion

carry_down: [member, combination]
# As recalled, a single angle's local axes are its principal ones. KZ and LZ are of the strong axis.
doubts: {angle_axes: {axis: Mx}, z_is_strong: {axis: Mx}}

columns:
  member: Beam
  combination: L/C
  station: [Dist, Distance]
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
