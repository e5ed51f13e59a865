# Which flange is held. In a member file `top` and `bottom` may also hold positions.
bracing.top:
  field: bracing.top
  title: longest unbraced length of the top flange or edge
  unit: m
  sign: non_negative
  words: {continuous: 0, free: inf}  # that a table's cell may hold
  engine_reads: true
bracing.bottom:
  field: bracing.bottom
  title: longest unbraced length of the bottom flange or edge
  unit: m
  sign: non_negative
  words: {continuous: 0, free: inf}
  engine_reads: true
bracing.has_lateral_braces: {title: the member file gives lateral_braces, condition: true}

# Where the flanges are held differently, each has its own segments, and a combination is checked on
# those in which it compresses that flange. `Lb` is then that flange's, and 0 if it is held throughout.
# The diagrams are the segment's whole ones, so they may also compress the other flange.
bracing.flange:
  title: side whose unbraced length Lb is
  choices: [both, top, bottom]
bracing.other_Lb:  # 0 if that flange is held throughout; Lb if both are held alike
  title: longest unbraced length of the other side, along this segment
  unit: m

bracing.Ly_holds:
  field: bracing.Ly_holds
  title: where the braces that shorten Ly hold the section
  choices: [shear_centre, one_flange]
bracing.is_column:  # only where Lb or lateral_braces is given, and no `supports`
  title: the greatest compression times the length passes the greatest Mx
  condition: true
