id: nbr7190:2022
revision: 6
title: NBR 7190-1:2022
extends: nbr7190:1997
sources:
  NBR 7190-1:2022: >-
    ABNT (2022). NBR 7190-1, Projeto de estruturas de madeira, parte 1: Critérios de
    dimensionamento.
  Tabelas madeira: >-
    Tabelas madeira. Course tables without author or date, which reprint those of NBR 7190-1:2022.
    scribd.com/document/677357340
  lignumcalc: LignumCalc, a program for NBR 7190-1:2022. github.com/LuanMachado01/lignumcalc
  orcapro: OrçaPRO, a program for NBR 7190-1:2022. github.com/RA-Engenharia/orcapro
  lebr: lebr, a program for NBR 7190-1:2022. github.com/danielcarli/lebr
  Perfis_Metalicos: >-
    Perfis_Metalicos, a program that transcribes the tables of NBR 8681:2025.
    github.com/Tcyborg007/Perfis_Metalicos
include:
  - symbols.yaml
  - classes.yaml
  - class-values.yaml
  - kmod.yaml
  - strengths.yaml
  - combinations.yaml
  - compression.yaml
  - bending.yaml
  - interaction.yaml
  - creep.yaml
  - deflection.yaml
  - unchanged.yaml

remove:
  defaults: [wood_group, wood_category]
  conditions: [dead_load_alone, finger_joints]
  rules: [
    kmod3, is_dry, is_lasting_acting, low_variability, has_long_term_kmod,
    deflection.U_long, deflection.U_brittle,
    # The eccentricity method gives way to the buckling factor kc.
    column_x, column_y, FE_x, FE_y, amplification_x, amplification_y, ea_x, ea_y,
    ei_least_x, ei_least_y, ed_centred_x, ed_centred_y, U_centred_x, U_centred_y, Nc_equivalent,
    B_x, B_y, N_root_x, N_root_y, Md_x, Md_y,
    case_Ng, case_Nq, case_Mg_x, case_Mg_y, Ngk, Nqk_sustained, Mgk_x, Mgk_y, dead_share, Ns,
    eig_x, eig_y, creep_x, creep_y, ec_x, ec_y, ec_centred_x, ec_centred_y, sustained_share,
    ec_limit_x, ec_limit_y, Ns_limit_x, Ns_limit_y]
