# In ZZ[sqrt(-5)], the number 6 factors in two ways, but the ideal (6) in only one.
ring: ZZ[w]/(w^2 + 5)
ideal: 6
