//! The integration tests. They form one program, so that the generic code is compiled once for
//! each ring.

mod decomposition;
mod domains;
#[path = "../examples/gaussian_integers.rs"]
mod gaussian_integers;
mod groebner;
mod modules;
mod polynomials;
mod text;
