# The project's own layout. Every key also goes by its own name. Letter case, accents, spaces and
# punctuation do not count, in headers or in words.
name: Crosscode
convention: >-
  N is positive in tension; x is the strong axis; end moments of equal sign mean single curvature

columns:
  member: [member, barra, membro, peça, elemento, member id, member name, bar, frame, name, nome, id]
  combination: [combination, combinação, comb, combo, load combination, combinação de ações]
  load: [load, load case, case, caso, caso de carga, carregamento, ação]
  type: [type, load type, tipo, tipo de ação]
  class: [class, load class, classe]
  use: [use, load use, uso]
  reversible: [reversible, reversível]
  level: [level, load level, nível]
  duration: [duration, duração]
  group: [group, grupo]
  step: [step, step type, envelope, envoltória]
  station: [station, estação, posição]
  whole_member: [whole member, physical member, design member, parent member, barra inteira]
  section: [section, seção, secção, perfil, profile]
  shape: [shape, forma]
  fabrication: [fabrication, fabricação]
  grade: [grade, steel grade, aço]
  length: [length, comprimento, L, vão]
  loads.height: [height, load height, altura da carga]
  sway_x: [sway, deslocável]
  storey.height: [story height, altura do andar]
  storey.shear: [story shear]
  storey.drift: [story drift]
  storey.load: [story load, carga do andar]
  second_order: [second order, segunda ordem]
  N: [N, axial, axial force, normal, força normal, esforço normal, Nd, NSd, NEd]
  Vy: [Vy, cortante, força cortante, esforço cortante]
  T: [T, torsion, torção, torsor]

# What a force's column leaves open, unless the sheet has one of those titles or a mapping settles
# it. rules/defaults/table.yaml has the readings. Every layout starts with these.
doubts:
  # Textbooks take the esforço normal as positive in tension, so mostly negative values confirm it.
  axial_sign: {sign: N, unless: [N, Na], unless_negative: "*normal"}
  moment_sign: {sign: Mx, unless: Mx*}
  shear_sign: {sign: Vy}
  strong_axis: {axis: My, unless: Mx*}

# With *, a pattern for the words of a header, which end in [length] if its unit is one.
foreign:
  "programs differ on its sign; name it N, with tension positive, or give --mapping.": [P, Fx]
  "name it Mx for the strong axis or My for the weak one, or give --mapping.":
    [M, Mz, M2, M3, Ma, Mb, moment, momento, "bending moment*", "moment m??or*", "m??or moment*",
     "momento fletor*"]
  "name it Vy if it goes with Mx or Vx if with My, or give --mapping.": [V, Vz, V2, V3, Fz, shear,
    "shear force*"]
refused:
  "name it Kx, Ky or Kz.": [K, K factor, K *, "*effective length factor*"]
  "name it Lx, Ly, Lz or Lb.":
    [KL, KLx, KLy, KxLx, KyLy, Lcr, Le, Lu, Lfl, "KL*[length]", "Lc*[length]", "Lef*[length]",
     "Lk*[length]", "Lfl*[length]", "unbraced*[length]",
     unbraced length, buckling length, effective length, comprimento de flambagem,
     comprimento destravado, "*unbraced length*", "*buckling length*", "*effective length*",
     "*comprimento de flambagem*", "*comprimento destravado*"]
  "only a member file takes it; in a table give Kx, or a row for each unbraced length.":
    [GA, GB, lateral braces]
  "a table's deflection is not checked; use a member file.": [deflection limit]

words:
  "true": [y, sim, s, verdadeiro, "1"]
  "false": [n, não, falso, "0"]
  steel: [aço]
  timber: [madeira, wood]
  continuous: [contínuo, contínua]
  free: [livre]
  top: [topo, superior]
  bottom: [inferior]
  shear_centre: [shear center, centro de torção, centro de cisalhamento]
  rolled: [laminado]
  welded: [soldado]
  dead: [permanente]
  live: [sobrecarga, acidental]
  snow: [neve]
  rain: [chuva]
  wind: [vento]
  seismic: [sismo]
  temperature: [temperatura]
  factored: [cálculo]
  service: [serviço]
  strength: [último]

# Patterns, in which * stands for any text.
case_types:
  combination: [comb*]
  skip: ["*modal*", "*modeigen*", "*modritz*", "*buckling*"]
  unsigned: ["*resp*spec*"]
  # These are for the words of a name: one that speaks for service, and all of a single load's.
  service: [SLS*, ELS, GZG, MSP, BGT, ASD, service, serviceability, serviço]
  single_load:
    [dead, live, imposed, wind, snow, roof, self, weight, selfweight, super, superimposed, load, loads, case,
     seismic, earthquake, DL, SDL, LL, RL, SW, WL, "WL?", WX, WY, WZ, EQ, EQX, EQY, EQZ, EL, ELX, ELZ, EX, EY, EZ,
     x, "y", z, permanente, sobrecarga, acidental, vento, peso, próprio]
steps:
  max: [max*, "* max*", "*_max*"]
  min: [min*, "* min*", "*_min*"]
  skip: [mode]
