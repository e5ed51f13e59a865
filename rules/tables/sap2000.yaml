# The table "Element Forces - Frames", as a sheet, as CSV, or as printed or .s2k text.
name: SAP2000
convention: P is positive in tension; M3 and V2 are read as Mx and Vy, about the strong axis

columns:
  member: Frame
  combination: OutputCase
  case_type: {from: CaseType, optional: true}
  step: {from: StepType, optional: true}
  step_number: {from: StepNum, optional: true}
  station: Station
  N: P
  # The program's shears are minus the slopes of its moments.
  Vy: {from: V2, sign: -1}
  Vx: {from: V3, sign: -1}
  T: {from: T, optional: true}
  My: M2
  Mx: M3

# From "Connectivity - Frame" and "Joint Coordinates": a length for text that has none, and the ends
# that nothing holds. A sheet's name is matched without its spaces. Those of the holders are recalled.
joints:
  ends: [JointI, JointJ]
  name: Joint
  coordinates: [XorR, "Y", Z]
  if: {CoordSys: GLOBAL, CoordType: Cartesian, IsCurved: "No"}
  supports:
    sheet: "*JointRestraint*"
    columns: {node: Joint, x: U1, y: U2, z: U3}
    free: "No"
  holders:
    sheet:
      ["*Connectivity-Area*", "*Connectivity-Solid*", "*Connectivity-Link*", "*Connectivity-Cable*",
       "*JointSpring*", "*JtSpring*", "*JointConstraint*"]
    columns:
      {node: Joint, start: JointI, end: JointJ, first: Joint1, second: Joint2, third: Joint3, fourth: Joint4}
joint_sheets: ["*joint coordinates*", "*offset along length*"]

# From "Connectivity - Frame" and "Frame Section Assignments".
member_columns:
  member: Frame
  length: Length
  section: AnalSect
  model_material: MatProp
left_open: [Program Determined, Prog Det, Default]

# Text in Key=Value states its units once, in "Program Control".
file_units: {from: CurrUnits, if: {UnitsCurr: "Yes"}}
unit_names: {tf: Ton}

# From "Frame Section Properties 01 - General". t3 is the depth, along axis 2, whatever the shape.
section_columns:
  section: SectionName
  shape: {from: Shape, optional: true}
  material: {from: Material, optional: true}
  d: t3
  bf: {from: t2, optional: true}
  tf: {from: tf, optional: true}
  tw: {from: tw, optional: true}
  bf_bottom: {from: t2b, optional: true}
  tf_bottom: {from: tfb, optional: true}
  section.gap: {from: dis, optional: true}
  A: {from: Area, optional: true}
words:
  I: [I/Wide Flange]
  box: [Box/Tube]
  rectangle: [Rectangular]
  round: [Circle]

# From "Material Properties 01 - General" and "03a - Steel Data".
material_columns:
  grade: Material
  material: Type
  fy: Fy
  fu: Fu

# From "Overwrites - Steel Design". Those but XL..., K1..., K2... and KLTB are recalled.
overwrites:
  Lx: XLMajor
  Ly: XLMinor
  Lz: [XLMinor, XLLTB]
  Lb: [XLMinor * KLTB, XLLTB * KLTB]
  Kx: [K1Major, K2Major, KMajor, XKMajor]
  Ky: [K1Minor, K2Minor, KMinor, XKMinor]
  fy: Fy
shortening:
  Lx: XLMajor
  Ly: XLMinor
  Lz: [XLMinor, XLLTB]
  Lb: XLLTB
# Each may make the program's check graver, unless it has this value. A pattern stands for any such
# title that is not read above, as each design code has its own.
unread_overwrites:
  {AreaRatio: 1, Cb: 0, CmMajor: 0, CmMinor: 0, B1Major: 1, B1Minor: 1, B2Major: 1, B2Minor: 1,
   K1*: 1, K2*: 1, XK*: 1, XL*: 1}
