# The table of forces at the ends of bars. Its titles, and that MY is about the strong axis, are
# recalled.
name: Robot
convention: >-
  the rows are internal forces, the start node first, where a positive FX is compression; MY and FZ
  are read as Mx and Vy, about the strong axis, and MX as torsion

split:
  - Bar/Node/Case
  - Member/Node/Case
  - Bar/Node/Case/Component
  - Member/Node/Case/Component
  - Barra/Nó/Caso
  - Barra/Nó/Caso/Componente
  - Barra/Nudo/Caso
  - Barre/Noeud/Cas
  - Barre/Nœud/Cas
end_forces: internal

columns:
  member: [Bar, Member, Barra, Barre]
  node: [Node, Nó, Nudo, Noeud, Nœud]
  combination: [Case, Caso, Cas]
  step_number: {from: [Component, Componente], optional: true}
  N: {from: FX, sign: -1}
  Vy: FZ
  Vx: {from: FY, sign: -1, optional: true}
  T: {from: MX, optional: true}
  Mx: MY
  My: {from: MZ, optional: true}
# Nothing shows which node is the start, and the sign of a shear turns with that.
doubts:
  shear_sign: {sign: Vy}
  z_is_weak: {axis: Mx}

# A name tells its kind: `5 (C)` is a combination, and ULS+ and ULS- are an envelope.
marks: {max: "+", min: "-"}
case_types:
  combination: ["*(C)*", ULS*, ELU*, ACC*]
  unsigned: ["*CQC*", "*SRSS*"]

unit_names: {kgf: [kG], tf: [T]}
