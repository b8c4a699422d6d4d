# A submodule N of a module M
ring: ZZ[x, y]
module: [2*x, 0], [0, 6*y]    # N
inside: [x, 0], [0, 1]        # M
