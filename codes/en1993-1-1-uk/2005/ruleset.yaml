# A national annex as an overlay: it restates only the parameters that the United Kingdom changes.
# The annexes themselves were not seen. Expression 6.10 is kept, though the annex to EN 1990 also
# allows 6.10a and 6.10b.
id: en1993-1-1-uk:2005
revision: 6
title: EN 1993-1-1:2005 with the UK National Annex
extends: en1993-1-1:2005
sources:
  Tekla manual: Trimble (2025). Tekla Structural Designer, steel design to EC3. support.tekla.com

defaults:
  deflection_combination:
    clause: NA.2.23
    evidence: program
    cite: steelsnakes
    assume: the deflection is that of the variable loads alone
    cases:
      - choice: variable

  deflection_limit:
    clause: NA.2.23
    evidence: program
    cite: steelsnakes
    assume: the limit that the annex suggests for the use
    cases:
      - {when: deflection_use == "column", clause: NA.2.24, value: span.length / 300}
      - label: cantilever or overhang
        when: is_cantilever or given(span.length) and span.is_overhang
        value: span.length / 180
      - {when: deflection_use == "brittle_finishes", value: deflection_span / 360}
      - {value: deflection_span / 200}

rules:
  uk.thickness:
    title: Thickness of the thickest plate
    evidence: derived
    unit: mm
    cases:
      - {when: given(tf_bottom), value: "max(tf, tw, tf_bottom)"}
      - {when: given(tf), value: "max(tf, tw)"}
      - {when: given(t), value: t}
      - {when: given(b), value: "min(b, d)"}
      - {value: d}

  uk.is_above_product:
    title: A grade gives the strength of table 3.1, which is above the product standard's
    clause: NA.2.4
    evidence: recalled
    cases:
      - {when: not given(material.fy_is_graded) or uk.thickness <= 16 * mm, value: false}
      - when: uk.thickness <= 40 * mm
        value: >-
          fy == 235 * MPa or fy == 275 * MPa or fy == 355 * MPa or fy == 420 * MPa or fy == 460 * MPa
      - value: >-
          uk.thickness > 63 * mm
          and (fy == 255 * MPa or fy == 335 * MPa or fy == 390 * MPa or fy == 430 * MPa)

  gamma_M{i}:
    for: {i: ["0", "1"]}
    clause: NA.2.15
    evidence: program
    cite: steelsnakes
    step: The product standard's strength steps with the thickness.
    cases:
      - {when: not uk.is_above_product, value: 1.0}
      - label: with the product standard's fy
        when: fy <= 355 * MPa
        clause: NA.2.4
        evidence: recalled
        assume: the annex takes the product standard's fy, 10 MPa less here, so the factor holds that
        value: fy / (fy - 10 * MPa)
      - label: with the product standard's fy
        clause: NA.2.4
        evidence: recalled
        assume: the annex takes the product standard's fy, 20 MPa less here, so the factor holds that
        value: fy / (fy - 20 * MPa)

  gamma_M2:
    clause: NA.2.15
    evidence: program
    cite: steelsnakes
    value: 1.1

  eta:
    evidence: source
    cite: Tekla manual, shear capacity
    value: 1.0

  ltb_method:
    clause: NA.2.17
    evidence: source
    cite: STAAD manual, D5.D.5.3
    choices: [rolled, general]
    cases:
      - label: not in the annex's table
        when: shape == "I_mono" or uk.is_welded_or_cold and d / width > 3.1
        choice: general
      - choice: rolled
        assume: the curves of 6.3.2.3, which the annex also gives for welded sections

  uk.is_welded_or_cold:
    title: The section is welded, or a cold-formed tube
    evidence: derived
    value: fabrication == "welded" or shape == "box" and section.finish == "cold"

  lambda_LT_0:
    clause: NA.2.17
    evidence: source
    cite: STAAD manual, D5.D.5.3
    by: fabrication
    values: {rolled: 0.4, welded: 0.2}

  beta_LT:
    clause: NA.2.17
    evidence: source
    cite: STAAD manual, D5.D.5.3
    by: fabrication
    values: {rolled: 0.75, welded: 1.0}

  curve_LT_rolled:
    clause: NA.2.17
    evidence: source
    cite: STAAD manual, D5.D.5.3
    choices: [a, b, c, d]
    cases:
      - {when: not uk.is_welded_or_cold and d / width <= 2, choice: b}
      - {when: not uk.is_welded_or_cold and d / width <= 3.1, choice: c}
      - {when: d / width <= 2, choice: c}
      - {choice: d}

  ltb.curve_rolled:
    evidence: source
    cite: STAAD manual, D5.D.5.3
    choices: [a, b, c, d]
    cases:
      - {when: 'shape in ("I", "box")', value: curve_LT_rolled}
      - {value: ltb.curve_other}

  k_c:
    clause: NA.2.18
    evidence: source
    cite: STAAD manual, D5.D.5.5
    value: k_c_from_C1

  psi_0:
    clause: NA to EN 1990, Table NA.A1.1
    evidence: recalled
    note: A roof load is combined with snow and wind here, which is safe.
    by: action
    values: {A_B: 0.7, C_D_F: 0.7, E: 1.0, H: 0.7, snow: 0.5, lasting_snow: 0.7,
      wind: 0.5, temperature: 0.6, other: 1}
