//! Recovers seeded absolutely irreducible polynomials from their norms, and checks each result.

#[path = "../tests/polynomials/norms.rs"]
mod norms;

use std::time::Instant;

use lasker::{FactoringField, PrimeField, Rationals, Result};
use norms::Norm;

/// The numbers of variables and of conjugates, and the degree of a factor.
const SHAPES: [(usize, u32, u32); 8] =
    [(2, 2, 4), (2, 3, 4), (2, 2, 12), (2, 3, 8), (2, 4, 6), (2, 6, 4), (3, 3, 4), (3, 6, 4)];

fn rows<K: FactoringField>(name: &str, k: &K) {
    for (seed, (variables, conjugates, degree)) in (0..).zip(SHAPES) {
        let norm = Norm::new(k, variables, conjugates, degree, seed);
        let start = Instant::now();
        norm.recover();
        let seconds = start.elapsed().as_secs_f64();
        let (degree, terms) = (norm.norm.degree(), norm.norm.term_count());
        println!("| {name} | {variables} | {conjugates} | {degree} | {terms} | {seconds:.3} |");
    }
}

fn main() -> Result<()> {
    println!("| field | variables | conjugates | degree | terms | seconds |");
    println!("|---|---|---|---|---|---|");
    rows("QQ", &Rationals);
    rows("GF(32003)", &PrimeField::new(32003)?);
    rows("GF(2)", &PrimeField::new(2)?);
    Ok(())
}
