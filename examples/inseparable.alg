# Both polynomials are irreducible, yet the ideal is not radical: it holds (x + y)^2.
ring: GF(2)(t)[x, y]
ideal: x^2 - t, y^2 - t
