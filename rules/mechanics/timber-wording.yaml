# The shared rules in the words of timber, which has no flanges or fillets. No formula changes.
conditions:
  bottom_flange: {assumed: the bottom edge is held too}
  top_flange: {assumed: the edge that a positive Mx compresses is held too}
  long_Lb: {assumed: "the compressed edge is held at the member's ends, though Ly reaches beyond them"}

defaults:
  "{property}":
    for: {property: [A, Ix, Iy, J]}
    assume: derived from the dimensions

rules:
  bearing.has_reactions: {title: The reactions press across the grain}
  bearing.has_point_loads: {title: The point loads press across the grain}
  bearing.reaction: {title: Largest reaction at an end}
  bearing.point_load: {title: Largest point load}
  bearing.inner_force: {title: Largest point load or interior reaction}
  buckling.held_flange: {title: Edge that is held all along}
