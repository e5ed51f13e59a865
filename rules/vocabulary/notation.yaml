# How documents write names and draw sections. No result depends on this file.

# A name gives its own symbol, unless it is here or in a rule set's `symbols`: the symbol, then
# each index after a space. As a title may, an entry may differ by language.
symbols:
  length: L
  section.gap: s
  deflection: δ
  deflection_limit: δ lim
  deflection_span: L δ
  span.length: L span
  diagram_length: ℓ
  final_limit: δ lim fin
  U_deflection: U δ
  U_slenderness: U λ
  U_slenderness_compression: U λ c
  U_slenderness_tension: U λ t
  U_in_plane: U IP
  U_out_of_plane: U OP
  n_in_plane: n IP
  n_out_of_plane: n OP
  m_in_plane: m IP
  m_out_of_plane: m OP
  Nc_acting: N c
  Mx_acting: M x max
  My_acting: M y max
  Vx_acting: V x max
  Vy_acting: V y max
  torsion.T: T
  torsion.T_acting: T max
  sway.N: N sway tot
  reaction: R
  point_load: P
  bearing.force: F
  load.to_service: k service
  storey.height: h storey
  storey.shear: ΣH
  storey.drift: Δ H
  storey.ratio: θ
  storey.stiffness_factor: R M
  storey.frame_share: (P_mf/P)
  panel_ratio: (a/h)
  net.Wx: W x net
  net.Wy: W y net
  weight_per_length: g
  unit_weight: γ
  y_plates: ȳ
  x_plates: x̄ plates
  corner_radius: r corner
  connectors.spacing: a conn
  connectors.count: n conn
  bearing_stiffener_width: b st
  bearing_stiffener_thickness: t st
  stiffener_spacing: a
  bearing_length: ℓ bearing
  storey.load: ΣN
  slenderness_x: (KL/r) x
  slenderness_y: (KL/r) y
  flange_ratio: λ f
  web_ratio: λ w
  web_clear: h w
  flange_spacing: h 0
  end_ratio_x: (M_1/M_2) x
  end_ratio_y: (M_1/M_2) y
  Cb_quarter_points: C b
  Mcr_uniform: M cr 0
  bracing.M0: M 0
  bracing.M1: M 1
  bracing.M_mid: M CL
  bracing.M_free: M free
  bracing.peak_over_free: (M/M_free)
  EI_deflection_x: EIδ x
  EI_deflection_y: EIδ y
  buckling.Mcr: M cr analysis
  buckling.Mcr_reference: M cr ref
  buckling.Mcr_typed: M cr given
  buckling.Mcr_point: M cr P
  buckling.Mcr_spread: M cr q
  buckling.Mcr_point_reference: M cr P ref
  buckling.Mcr_spread_reference: M cr q ref
  buckling.height_factor: C height
  tipping.Mcr: M cr held
  tipping.Mcr_reference: M cr held ref
  buckling.M_other: M other
  buckling.Mcr_held: M cr held
  buckling.Mcr_held_point: M cr P held
  buckling.Mcr_held_spread: M cr q held
  tipping.z_held: z held
  tipping.ratio: (M/M_cr)
  tipping.U: U twist
  buckling.Lb: L twist
  buckling.length: L analysis
  buckling.EIy: EI y
  buckling.GJ: GJ
  buckling.ECw: EC w
  buckling.wagner: β analysis
  buckling.top: z top
  buckling.bottom: z bottom
  buckling.z_reference: z ref
  buckling.z_stated: z stated
  buckling.z_usual: z usual
  buckling.z_down: z down
  buckling.z_up: z up
  connection.length: l
  connection.holes: n holes
  connection.hole_diameter: d h
  connection.diagonals: n diagonals
  connection.stagger: s
  connection.gauge: g
  connection.gusset: t p
  connection.pin: d pin
  connection.edge: a
  connection.arm: x̄
  connection.U: U
  torsion.wall_ratio: λ T
  torsion.factor: ϕ T
  torsion.Tn: T n
  ltb.arm: s LT
  ltb.height_ratio: r height
  width: b tot
  inside_radius: r i
  outside_x: b o x
  outside_y: b o y
  inside_x: b i x
  inside_y: b i y
  corner_reach: ℓ corner
  web_to_shear_centre: e 0
  principal_cosine: (cosα)
  offset_major: (u_0/r_0)²
  offset_minor: (v_0/r_0)²
  minor_over_major: η 1
  minor_over_twist: η z
  coupling_root: η 0
  sway_length_x: (KL) x sway
  sway_length_y: (KL) y sway
  sway.factor_x: B sway x
  sway.factor_y: B sway y
  storey.amplifier: B 2 ef
  bearing.reaction: R f
  bearing.point_load: P f
  bearing.inner_force: F int
  connection.leg: b con
  connection.allowance: Δd h
  connection.width_lost: Σd h
  connection.share: (A_c/A_g)
  angle.length: L 1
  angle.leg_ratio: (b_l/b_s)
  angle.ratio_long: (L/r) l
  angle.ratio_short: (L/r) s
  angle.line_long: (KL/r) l
  angle.line_short: (KL/r) s
  angle.through_short: (KL/r) s ef
  angle.slenderness: (KL/r) ef
  angle.Ne: N e ef
  torsion.C_pipe: W T
  torsion.C_box: W T
  torsion.Fcr_pipe: τ cr
  torsion.Fcr_box: τ cr
  torsion.T_share: u T
  torsion.V_share: u V
  torsion.U: U T

# In a name made of words, such as `flange_ratio`, these say what the value is.
nouns: [ratio, limit, class, area, term, factor, slenderness, index, share]

# These are words, and not a letter with its index as `fy` is.
short_words: [web, bar, tie, low, arm, end, is, in, of, to, has, can]

# The colour of a section. One of a material that is not here is not drawn.
fills: {steel: "#c5ced8", timber: "#e6cfa3"}
