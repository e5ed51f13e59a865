# The code's lateral stability knows the braces of the compressed edge, but not where loads act.
evidence: derived

rules:
  buckling.EIy:
    value: Ec0m * Iy

  buckling.GJ:
    note: The coefficient βM stands for a shear modulus of about E / 16.
    value: Ec0m / 16 * J

  buckling.ECw:
    value: 0 * kN * metre^4

  lateral.height_factor:
    title: Reduction for the height of the loads
    step: A load is off the centre only where the diagram is curved.
    cases:
      - label: twist about the braces
        when: tipping.passes_braces
        value: >-
          min(buckling.height_factor, buckling.Mcr * Lb / (pi * sqrt(buckling.EIy * buckling.GJ)))
        assume: the loads can twist the section about its braced edge, so an analysis bounds Mcr
      - label: loads off the centre
        when: buckling.is_off_centre
        value: buckling.height_factor
        assume: the code is silent on a load's height, so its limit is lowered by a buckling analysis
      - {label: loads at the centre, value: 1}
