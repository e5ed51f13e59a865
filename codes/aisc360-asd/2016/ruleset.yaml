# The factors and combinations of ASD, with the differences of the 2016 edition.
id: aisc360-asd:2016
revision: 3
title: AISC 360-16 ASD
extends: [aisc360-asd:2022, aisc360-lrfd:2016]

rules:
  gamma_snow_seismic:
    clause: ASCE 7-16 2.4.5
    evidence: corroborated
    cite: Unnamed programs
    differs: >-
      Beside earthquake, ASCE 7-22 takes 0.1 of snow at strength level. ASCE 7-16 has only service
      snow, so 0.7 of such a load takes its factor of 0.75.
    value: 0.75 * to_ASCE_7
