//! Polynomials, monomial orders and factorization for Lasker.
