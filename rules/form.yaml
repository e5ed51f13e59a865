# How the live page lays out a member's keys. The keys themselves come from the vocabulary and from
# schema/member.schema.json, so one that is not named here still appears, behind its group's "More".
# A key that has a value is always shown.

# By block, in order. `member` is the top level, and `case` is one load case.
#   everyday: keys shown at once
#   with, without: keys shown at once while another key has a value, or has none
#   together: keys that are of no use apart. Once one has a value, the page leads on to the others.
#     One under `loads` stands for that key in every load case, or in `forces`
groups:
  member:
    title: Member
    everyday: [name, length, supports]
    with: {supports=continuous: [spans]}
  section:
    title: Section
    everyday: [name]
    with: {section.shape: [shape, fabrication, d, b, t, bf, tf, tw, bf_bottom, tf_bottom]}
  material:
    title: Material
    without: {material.kind=timber: [grade]}
    with:
      material.kind: [kind, fy, fu, product, strength_class, class_table, moisture_class,
                      service_class]
  bracing:
    title: Bracing
    with: {supports: [top, bottom]}
    without: {supports: [Kx, Ky, Ly, Lb, sway]}
  loads: {title: Loads}
  case:
    everyday: [type, class, use, level]
    with: {supports: [uniform, point, height], storey.height: [storey_load]}
    without: {supports: [N, Mx]}
  forces: {title: "Combined forces, in the place of loads"}
  deflection:
    title: Deflection
    with: {supports: [limit]}
  storey:
    title: Storey
    together: [storey.height, storey.shear, storey.drift, loads.storey_load]
  bearing: {title: Bearing}
  connection: {title: End connection}
  connectors: {title: Connectors}
  title_block: {title: Title block}

# `force` is a key of both a load case and `forces`.
#   title: in the place of the vocabulary's
#   form: `text` is taken as typed; `list` may hold several values; `hold` may be a word, positions
#     or a spacing; `flag` is yes or no. A diagram is a list without being named here
#   columns: it is a list of rows. With `alone`, a row that has only its first value is that value
#   example: what an empty field shows, in the place of its unit
#   words: what it completes
#   warning: shown while both it and the key `warns_with` have a value
fields:
  member.name: {title: name, form: text}
  member.length: {title: length}
  member.supports: {title: supports}
  member.spans: {title: length of each span, form: list, example: 6 m; 6 m}
  member.overhangs: {title: overhangs at the start and the end, form: list, example: 0 m; 1.5 m}
  member.slope: {title: tilt of a purlin's section, example: 15 deg}
  member.catalogue: {title: your own table of sections, form: text}
  member.project: {title: project, form: text}
  member.author: {title: author, form: text}
  member.checker: {title: checker, form: text}
  member.date: {title: date, form: text}
  member.revision: {title: revision, form: text}
  section.name:
    title: name in a catalogue, or welded plates
    form: text
    example: IPE 300; I 500x250x16x6.3
    warns_with: section.shape
    warning: Beside a shape the name is only a label. The dimensions below are what is checked.
  material.grade: {title: grade of steel, form: text, example: S355}
  bracing.top:
    title: top flange or edge held at
    form: hold
    example: 2 m; 4 m
    words: [continuous, free, every 1.5 m]
  bracing.bottom:
    title: bottom flange or edge held at
    form: hold
    example: 2 m; 4 m
    words: [continuous, free, every 1.5 m]
  bracing.lateral_braces: {title: whole section held at, form: list, example: 2 m; 4 m}
  bracing.sag_rods: {title: "sag rods in each span, or their positions", form: list}
  bracing.GA: {title: restraint at the start, example: fixed; pinned; 1.5}
  bracing.GB: {title: restraint at the end, example: fixed; pinned; 1.5}
  deflection.limit: {title: limit, example: L/350, words: [L/250, L/350]}
  case.class: {title: made of}
  case.use: {title: comes from}
  case.self_weight: {title: own weight, form: flag}
  case.group: {title: group of cases that never act together, form: text}
  force.Mx: {title: "moment about x, from end to end", example: 20 kN*m; 10 kN*m}
  force.height: {title: height of the loads, example: top, words: [top, shear_centre, bottom]}
  force.uniform:
    title: uniform loads, positive downwards
    columns: &uniform {w: kN/m, from: m, to: m}
    alone: true
  force.point:
    title: point loads, positive downwards
    columns: &point {P: kN, at: m}
  force.end_moments: {title: "end moments, sagging positive", form: list, example: -20 kN*m; 0}
  force.uniform_x: {title: "uniform loads, sideways", columns: *uniform, alone: true}
  force.point_x: {title: "point loads, sideways", columns: *point}
  force.end_moments_x: {title: end moments about y, form: list, example: -2 kN*m; 0}

# The headings of the columns above.
columns: {w: load, P: load, from: starts at, to: ends at, at: position}
