# A plane and an embedded line
ring: QQ[x, y, z]
ideal: x^2, x*y
