//! Times primary decompositions of generated families, on one thread.

mod families;

use std::time::Instant;

use families::{cyclic, katsura, noon, system};
use lasker::Result;
use lasker::prelude::*;

/// The adjacent 2 × 2 minors of a generic 3 × n matrix.
fn adjacent_minors<R: Ring>(r: &R, n: usize) -> Ideal<R> {
    system(r, [3 * n, 2 * (n - 1)], |_, x, k| {
        let corner = k / (n - 1) * n + k % (n - 1);
        &x[corner] * &x[corner + n + 1] - &x[corner + 1] * &x[corner + n]
    })
}

fn rows<R: FactoriallyClosed>(name: &str, r: R, size: usize) -> Result<()> {
    let families = [
        ("cyclic", cyclic(&r, size)),
        ("katsura", katsura(&r, size)),
        ("noon", noon(&r, size)),
        ("adjacent minors", adjacent_minors(&r, size)),
    ];
    for (family, ideal) in families {
        let start = Instant::now();
        let count = ideal.primary_decomposition()?.len();
        println!("| {name} | {family} {size} | {count} | {:.3} |", start.elapsed().as_secs_f64());
    }
    Ok(())
}

fn main() -> Result<()> {
    println!("| ring | system | components | seconds |\n|---|---|---|---|");
    rows("GF(32003)", PrimeField::new(32003)?, 5)?;
    rows("ℚ", Rationals, 5)?;
    rows("ℤ", Integers, 4)
}
