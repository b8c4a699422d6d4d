//! Minimal primes, radicals and primary decomposition for Lasker.
