//! Times reduced Gröbner bases of generated families, on one thread.

mod families;

use std::time::Instant;

use families::{cyclic, katsura, noon};
use lasker::Result;
use lasker::prelude::*;

fn rows<R: PrincipalIdealDomain>(name: &str, r: R, [c, k, n]: [usize; 3]) -> Result<()> {
    for (family, size, ideal) in
        [("cyclic", c, cyclic(&r, c)), ("katsura", k, katsura(&r, k)), ("noon", n, noon(&r, n))]
    {
        let start = Instant::now();
        let members = ideal.groebner_basis()?.len();
        println!("| {name} | {family} {size} | {members} | {:.3} |", start.elapsed().as_secs_f64());
    }
    Ok(())
}

fn main() -> Result<()> {
    println!("| ring | system | members | seconds |\n|---|---|---|---|");
    rows("GF(32003)", PrimeField::new(32003)?, [8, 10, 8])?;
    rows("GF(2³¹ − 1)", PrimeField::new((1 << 31) - 1)?, [8, 10, 8])?;
    rows("ℚ", Rationals, [7, 8, 7])?;
    rows("ℤ", Integers, [6, 5, 5])
}
