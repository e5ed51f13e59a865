origin: calculation
cite: Model-written calculation from the formulas of EN 1995-1-1, apart from the rule set
tolerance: 0.1 %
members:
  tie:
    material: {kind: timber, service_class: 1, load_duration: medium}
    section: {shape: rectangle, b: 60 mm, d: 120 mm}
    length: 2 m
    forces: {N: 10 kN}
examples:
  clear specimens:
    member: tie
    with: {material: {strength_class: D40, class_table: clear_specimens}}
    expect: {status: not_covered}
  a mean strength:
    member: tie
    with: {material: {fc0m: 40 MPa, class_table: structural_pieces}}
    expect: {status: not_covered}
  reconstituted wood:
    member: tie
    with: {material: {strength_class: C24, product: reconstituted}}
    expect: {status: not_covered}
  strengths that may be of clear specimens:
    member: tie
    with: {material: {ft0k: 40 MPa}}
    expect: {status: missing_input}
  such a strength beside a class:
    member: tie
    with: {material: {strength_class: C24, ft0k: 40 MPa}}
    expect: {status: missing_input}
  no strength at all:
    member: tie
    with: {material: {group: softwood}}
    expect: {status: missing_input}
  a C class of hardwood:
    member: tie
    with: {material: {strength_class: C40, group: hardwood, class_table: structural_pieces}}
    expect: {status: missing_input}
  glulam with a class of solid timber:
    member: tie
    with: {material: {strength_class: C24, product: glulam}}
    expect: {status: missing_input}
  sawn timber with a class of glulam:
    member: tie
    with: {material: {strength_class: GL24h, product: sawn}}
    expect: {status: missing_input}
  D40 beside a moisture class:
    member: tie
    with: {material: {strength_class: D40, moisture_class: 1}}
    expect: {status: missing_input}
  C30 beside a group, as the 1997 edition of NBR 7190 has it:
    member: tie
    with: {material: {strength_class: C30, group: softwood}}
    expect: {status: missing_input}
  a class that only NBR 7190 has:
    member: tie
    with: {material: {strength_class: C60}}
    expect: {status: missing_input}
  the tables have no values for it:
    member: tie
    with:
      material: {strength_class: C60, class_table: structural_pieces}
      pins: {strength_source: EN338}
    expect:
      values: {class_fmk: missing_input, class_ft0k: missing_input, class_fc0k: missing_input,
        class_fvk: missing_input, class_fc90k: missing_input, class_Emean: missing_input,
        class_E005: missing_input, class_density: missing_input}
  a class of glulam:
    member: tie
    with: {material: {strength_class: GL24h}}
    expect: {values: {strength_source: EN14080, product: glulam}}
  D40 of structural pieces:
    member: tie
    with: {material: {strength_class: D40, moisture_class: 1, class_table: structural_pieces}}
    expect:
      checks: {tension: 0.089935}
      values: {strength_source: EN338, unit_weight: 6.4746 kN/m3, G_mean: 812.5 MPa,
        G005: 681.25 MPa}
  a tensile strength alone earns no size factor:
    member: tie
    with: {material: {ft0k: 14 MPa, class_table: structural_pieces}}
    expect:
      checks: {tension: 0.16121}
      values: {fmk: missing_input, fc0k: missing_input, fvk: missing_input, fc90k: missing_input,
        Ec0m: missing_input, E005: missing_input, unit_weight: missing_input}
  that of softwood does:
    member: tie
    with: {material: {ft0k: 14 MPa, group: softwood, class_table: structural_pieces}}
    expect: {checks: {tension: 0.15417}}
  weaker and less stiff than its class:
    member: tie
    with:
      material: {strength_class: C24, fc0k: 20 MPa, Ec0m: 10500 MPa, class_table: structural_pieces}
    expect:
      values: {fmk: 22.857 MPa, ft0k: 13.81 MPa, fvk: 3.8095 MPa, fc90k: 2.381 MPa,
        E005: 7063.6 MPa}
  size factors of C24, 38 by 140 mm:
    member: tie
    with:
      material: {strength_class: C24}
      section: {shape: rectangle, b: 38 mm, d: 140 mm}
      bracing: {Lb: 0 m}
    expect:
      resistances: {Nt: 48.13 kN, Mx: 1.8588 kN*m, My: 0.64691 kN*m, Vy: 5.8493 kN}
      values: {kh_x: 1.0139, kh_y: 1.3}
  size factors of C24, 160 by 155 mm:
    member: tie
    with:
      material: {strength_class: C24}
      section: {shape: rectangle, b: 160 mm, d: 155 mm}
      bracing: {Lb: 0 m}
    expect:
      resistances: {Nt: 221.29 kN, Mx: 9.4622 kN*m, My: 9.7674 kN*m, Vy: 27.267 kN}
      values: {kh_x: 1.0, kh_y: 1.0}
  size factors of GL24h, 215 by 560 mm:
    member: tie
    with:
      material: {strength_class: GL24h}
      section: {shape: rectangle, b: 215 mm, d: 560 mm}
      bracing: {Lb: 0 m}
    expect:
      resistances: {Nt: 1489.7 kN, Mx: 173.8 kN*m, My: 72.895 kN*m, Vy: 120.46 kN}
      values: {kh_x: 1.0069, kh_y: 1.1}
  size factors of GL28c, 585 by 630 mm:
    member: tie
    with:
      material: {strength_class: GL28c}
      section: {shape: rectangle, b: 585 mm, d: 630 mm}
      bracing: {Lb: 0 m}
    expect:
      resistances: {Nt: 4599.5 kN, Mx: 693.46 kN*m, My: 645.56 kN*m, Vy: 368.75 kN}
      values: {kh_x: 1.0, kh_y: 1.0025}
  size factors of D60, 60 by 120 mm:
    member: tie
    with:
      material: {strength_class: D60}
      section: {shape: rectangle, b: 60 mm, d: 120 mm}
      bracing: {Lb: 0 m}
    expect:
      resistances: {Nt: 166.79 kN, Mx: 5.5596 kN*m, My: 3.1931 kN*m, Vy: 9.4996 kN}
      values: {kh_x: 1.0456, kh_y: 1.2011}
  size factors of D65, 60 by 120 mm:
    member: tie
    with:
      material: {strength_class: D65}
      section: {shape: rectangle, b: 60 mm, d: 120 mm}
      bracing: {Lb: 0 m}
    expect:
      resistances: {Nt: 172.8 kN, Mx: 5.76 kN*m, My: 2.88 kN*m, Vy: 9.8954 kN}
      values: {kh_x: 1.0, kh_y: 1.0}
  load sharing:
    member: tie
    with: {material: {strength_class: C24, load_sharing: true}, bracing: {Lb: 0 m}}
    expect:
      resistances: {Nt: 73.896 kN, Mx: 2.4462 kN*m, Vy: 8.7079 kN}
      values: {fc0d: 14.215 MPa, fc90d: 1.6923 MPa}
  a tie that passes only without holes:
    member: tie
    with: {material: {strength_class: C24}, forces: {N: 60 kN}}
    expect: {utilization: 0.89315, conditions: {section.An: 1.3741}}
  holes may weaken it in bending about x:
    member: tie
    with:
      material: {strength_class: C24}
      section: {An: 60 cm2}
      length: 1 m
      forces: {Mx: 2 kN*m, Vy: 0 kN}
    expect: {utilization: 0.89935, conditions: {section.Wx_net: 1.2951}}
  holes may weaken it in bending about y:
    member: tie
    with:
      material: {strength_class: C24}
      section: {An: 60 cm2}
      length: 1 m
      forces: {My: 1.1 kN*m}
    expect: {utilization: 0.86122, conditions: {section.Wy_net: 1.2402}}
  a tube:
    member:
      material: {kind: timber, strength_class: C24, service_class: 1}
      section: {shape: pipe, d: 200 mm, t: 30 mm}
      length: 2 m
      forces: {N: 10 kN}
    expect: {status: not_covered}
  a flat section bent about its strong axis y:
    member: tie
    with:
      material: {strength_class: C24}
      section: {shape: rectangle, b: 200 mm, d: 50 mm}
      forces: {My: 1 kN*m}
    expect: {status: not_covered}
