# The cyclic 4-roots: two curves with embedded points
ring: GF(32003)[a, b, c, d]
order: lex
ideal:
  a + b + c + d,
  a*b + b*c + c*d + d*a,
  a*b*c + b*c*d + c*d*a + d*a*b,
  a*b*c*d - 1
