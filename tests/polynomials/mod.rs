//! Tests of univariate arithmetic, greatest common divisors and factorization.

mod absolute;
mod factor;
mod norms;
mod products;
mod univariate;
