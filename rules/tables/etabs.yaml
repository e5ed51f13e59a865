# The tables "Element Forces - Beams", "- Columns" and "- Braces", and "Design Forces" likewise.
# A label such as B1 recurs on every storey, so members go by their unique names.
name: ETABS
convention: P is positive in tension; M3 and V2 are read as Mx and Vy, about the strong axis

columns:
  member: Unique Name
  combination: [Output Case, Load Case/Combo, Combo]
  case_type: {from: Case Type, optional: true}
  step: {from: Step Type, optional: true}
  step_number: {from: Step Number, optional: true}
  station: Station
  N: P
  # The program's shears are minus the slopes of its moments.
  Vy: {from: V2, sign: -1}
  Vx: {from: V3, sign: -1}
  T: {from: T, optional: true}
  My: M2
  Mx: M3

# Stations run between the faces of the joints.
end_offsets: true
left_open: [Program Determined]

# From "Frame Assignments - Summary".
member_columns:
  member: Unique Name
  length: Length
  section: Analysis Section

# From "Frame Section Property Definitions - Steel I/Wide Flange".
section_columns:
  section: Name
  material: {from: Material, optional: true}
  d: Total Depth
  bf: Top Flange Width
  tf: Top Flange Thickness
  tw: Web Thickness
  bf_bottom: Bottom Flange Width
  tf_bottom: Bottom Flange Thickness

# From "Material Properties - General" and "- Steel Data". The titles are recalled.
material_columns:
  grade: Material
  material: Type
  fy: Fy
  fu: Fu

# From "Steel Frame Design Overwrites". The titles are recalled.
overwrites:
  Lx: Unbraced Length Ratio (Major)
  Ly: Unbraced Length Ratio (Minor)
  Lz: [Unbraced Length Ratio (Minor), Unbraced Length Ratio (LTB)]
  Lb:
    - Unbraced Length Ratio (Minor) * Effective Length Factor (K LTB)
    - Unbraced Length Ratio (LTB) * Effective Length Factor (K LTB)
  Kx: [Effective Length Factor (K1 Major), Effective Length Factor (K2 Major)]
  Ky: [Effective Length Factor (K1 Minor), Effective Length Factor (K2 Minor)]
# Each may make the program's check graver, unless it has this value.
unread_overwrites:
  Effective Length*: 1
  Unbraced Length*: 1
  Net Area*: 1
  "*(Cb)": 0
  "*(Cm *": 0
  "*(B1 *": 1
  "*(B2 *": 1
