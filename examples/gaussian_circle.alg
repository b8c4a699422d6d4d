# A circle of radius 0 is two lines, once i is at hand.
ring: (QQ[i]/(i^2 + 1))[x, y]
ideal: x^2 + y^2
