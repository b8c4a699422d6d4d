# Over the integers, components can lie in the fibres over primes.
ring: ZZ[x]
ideal: 10*x, x^2
