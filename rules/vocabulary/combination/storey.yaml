# What a combination does to the storey, and what the storey's sway does to the member.
storey.load:
  field: force.storey_load
  title: "whole vertical load on the storey, positive downwards"
  unit: kN
N.sway: {field: force.N_lt, title: part of N that comes from sway, unit: kN}
N.lateral: {title: N of the wind and earthquake cases that give no N_lt, unit: kN}
Mx.lateral:
  title: unsplit Mx of the wind and earthquake cases in which it reverses, or falls to a hinge
  unit: kN*m
  diagram: true
