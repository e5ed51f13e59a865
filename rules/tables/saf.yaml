# The Structural Analysis Format, by its documentation of version 2.2 (saf.guide).
name: SAF
convention: >-
  N is positive in tension; My and Vz are read as Mx and Vy, about the strong axis, unless the
  workbook turns the section; Mx is the torque

# The sheet of results. Its shears are the slopes of its moments.
columns:
  member: Member
  load: {from: Load case, optional: true}
  combination: {from: Load combination, optional: true}
  station: Section at
  N: N
  Vy: Vz
  Vx: Vy
  T: Mx
  Mx: My
  My: Mz
doubts: {z_is_weak: {axis: Mx}}

# The other sheets, which refer to each other by name. Each `columns` gives the titles of what the
# reader looks for. Words are patterns, in which * stands for any text; the first that fits holds.
model:
  own_sheets: [Structural*, Rel*, Result*, Composite*, NonLinear*, Project, Model]

  settings:  # a title and its value on each row
    sheet: Model
    columns: {units: System of units, axes: LCS of cross-section, up: Global coordinate system}
    units:  # of the columns whose titles state none
      Metric: {length: m, size: mm, area: m2, inertia: m4, force: kN, moment: kNm, stress: MPa}
      Imperial:
        {length: ft, size: in, area: ft2, inertia: ft4, force: kip, moment: kipft, stress: ksi}
    # The first axis of the word runs up the section.
    axes: {upright: ZYX, turned: [Y*, MinusY*]}
    up: {x: X*, y: Y*, z: Z*, -x: minus X*, -y: minus Y*, -z: minus Z*}

  results:
    sheet: ResultInternalForce1D
    columns: {kind: Result for, rib: Member rib, order: Index, key: Combination key}
    kinds: {load: Load case, combination: "*combination"}

  members:
    sheet: StructuralCurveMember
    columns:
      name: Name
      section: Cross section
      length: Length
      varying: Arbitrary definition
      nodes: Nodes
      inner_nodes: Internal nodes
      segments: Segments
      line: Geometrical shape
      axes: LCS
      rotation: LCS Rotation
      x: Coordinate X
      y: Coordinate Y
      z: Coordinate Z
    straight: [Line, Polyline]
    axes: {y: y by vector, z: z by vector, y_point: y by point, z_point: z by point}

  nodes:
    sheet: StructuralPointConnection
    columns: {name: Name, x: Coordinate X, y: Coordinate Y, z: Coordinate Z}

  supports:
    sheet: StructuralPointSupport
    columns: {node: Node, member: Member, x: ux, y: uy, z: uz}
    free: Free

  holders:  # whatever else may hold a node or a member
    sheet: [StructuralSurfaceMember*, StructuralCurveEdge, StructuralCurveConnection, RelConnectsRigid*]
    columns: {node: Node, nodes: Nodes, inner_nodes: Internal nodes, member: Member, members: 1D Members}

  sections:
    sheet: StructuralCrossSection
    columns:
      name: Name
      material: Material
      kind: Cross-section type
      shape: Shape
      sizes: Parameters
      profile: Profile
      form: Form code
      area: A
      strong: Iy
      weak: Iz
    kinds: {listed: Manufactured, parametric: Parametric}
    upside_down: ["6"]  # the form code of a tee with its flange at the bottom
    # The sizes in their order. A fillet, `_`, is left out, which is on the safe side.
    shapes:
      Rectangle: {shape: rectangle, sizes: [d, b]}
      Circle: {shape: round, sizes: [d]}
      Pipe: {shape: pipe, sizes: [d, t]}
      Tube: {shape: box, sizes: [d, b, t, corner_radius, _]}
      I rolled: {shape: I, fabrication: rolled, sizes: [d, bf, tf, tw, _]}
      I rolled asymmetric:
        {shape: I_mono, fabrication: rolled, sizes: [d, tw, bf, bf_bottom, tf, tf_bottom, _]}
      I Section: {shape: I_mono, fabrication: welded, sizes: [d, bf, bf_bottom, tf_bottom, tf, tw]}
      Channel: {shape: channel, sizes: [d, bf, tf, tw, _]}
      T tee: {shape: tee, fabrication: rolled, sizes: [d, bf, tf, tw, _]}
      T Section: {shape: tee, fabrication: welded, sizes: [d, bf, tf, tw]}
      Angle: {shape: angle, sizes: [d, b, t, _, _]}

  materials:
    sheet: StructuralMaterial
    columns:
      {name: Name, kind: Type, subtype: Subtype, grade: Quality, strengths: Design properties}
    kinds: {steel: Steel, timber: Timber}
    unlike: ["*stainless*", "*inox*", "1.4???*"]  # steels that the codes are not for
    strengths:  # by their labels, as in "1|235; 2|360"
      steel: {fy: ["1", fy], fu: ["2", fu]}
      timber:
        E005: ["15", E0.05]
        fmk: ["17", fmk]
        ft0k: ["18", ft0k]
        fc0k: ["20", fc0k]
        fc90k: ["21", fc90k]
        fvk: ["22", fvk]

  combinations:
    sheet: StructuralLoadCombination
    columns: {name: Name, category: Category, standard: National standard, description: Description}
    factors: Load factor*
    # `service` is for the codes of allowable stress. No code checks strength under `serviceability`.
    states:
      serviceability: [SLS*, EN-SLS*, "*serviceability*"]
      service: [IBC-ASD*]
      factored: [ULS*, EN-ULS*, IBC-LRFD*]
      accidental: [ALS*, EN-Accidental*, EN-Seismic*]

  cases:
    sheet: StructuralLoadCase
    columns:
      {name: Name, action: Action type, type: Load type, group: Load group, description: Description}
    actions: {permanent: Permanent, variable: Variable}
    untyped: [Prestress, Tensioning, Fire, Dynamic]  # no code here combines these
    types:  # as --load writes them
      wind: ["wind*", "* wind*"]
      snow: ["snow*", "* snow*"]
      seismic: ["seismic*", "earthquake*"]
      temperature: [temperature*]
      "live:residential": [Domestic*]
      "live:office": [Office*]
      "live:assembly": [Congregation*]
      "live:shop": [Shopping*]
      "live:storage": [Storage*]
      "live:garage": [Vehicle*]
      "live:roof": [Roofs]
      live: [Maintenance, Moving, live*, imposed*]

  groups:
    sheet: StructuralLoadGroup
    columns: {name: Name, action: Load group type, relation: Relation, type: Load type}
    exclusive: Exclusive
