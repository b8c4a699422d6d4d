//! GF(256) by tables. Its arithmetic and its order are all that decomposition needs.
//!
//! `cargo run --example custom_field` decomposes an ideal; `cargo test` also runs the law kit;
//! `cargo bench --bench speed_hook` measures what the hook of `Tuned` gains.

use std::array::from_fn;
use std::sync::LazyLock;

use lasker::prelude::*;
use lasker::{PerfectField, Result, Rng};

/// The field GF(2)\[a\]/(a⁸ + a⁴ + a³ + a² + 1). Bit j of an element is its coefficient of aʲ.
#[derive(Clone, Debug, PartialEq)]
pub struct Gf256;

static PRODUCTS: LazyLock<[[u8; 256]; 256]> = LazyLock::new(|| {
    let step =
        |sum: u8, x: u8, bit: usize| (sum << 1) ^ ((sum >> 7) * 0x1d) ^ (x * (bit & 1) as u8);
    let product = |x, y: usize| (0..8).rev().fold(0, |sum, j| step(sum, x, y >> j));
    from_fn(|x| from_fn(|y| product(x as u8, y)))
});

#[rustfmt::skip]
impl Ring for Gf256 {
    type Element = u8;

    fn zero(&self) -> u8 { 0 }
    fn one(&self) -> u8 { 1 }
    fn add(&self, x: &u8, y: &u8) -> u8 { x ^ y }
    fn neg(&self, x: &u8) -> u8 { *x }
    fn mul(&self, x: &u8, y: &u8) -> u8 { PRODUCTS[usize::from(*x)][usize::from(*y)] }
    fn characteristic(&self) -> Integer { 2.into() }
    fn random_element(&self, rng: &mut Rng) -> u8 { rng.word() as u8 }
}

#[rustfmt::skip]
impl Field for Gf256 {
    fn inverse(&self, x: &u8) -> Option<u8> { (*x != 0).then(|| self.pow(x, 254)) }
    fn order(&self) -> Option<Integer> { Some(256.into()) }
}

impl PerfectField for Gf256 {}

/// The same field, with a speed hook for the inner loop of Gröbner bases.
#[derive(Clone, Debug, PartialEq)]
pub struct Tuned;

#[rustfmt::skip]
impl Ring for Tuned {
    type Element = u8;

    fn zero(&self) -> u8 { 0 }
    fn one(&self) -> u8 { 1 }
    fn add(&self, x: &u8, y: &u8) -> u8 { x ^ y }
    fn neg(&self, x: &u8) -> u8 { *x }
    fn mul(&self, x: &u8, y: &u8) -> u8 { Gf256.mul(x, y) }
    fn characteristic(&self) -> Integer { 2.into() }
    fn random_element(&self, rng: &mut Rng) -> u8 { rng.word() as u8 }

    /// Finds the multiples of c once for a row, and adds 16 neighbouring entries as one word.
    fn add_scaled_sparse(&self, row: &mut [u8], c: &u8, columns: &[u32], values: &[u8]) {
        let multiples = &PRODUCTS[usize::from(*c)];
        let times_c = |value: u8| multiples[usize::from(value)];
        let scatter = |row: &mut [u8], columns: &[u32], values: &[u8]| {
            columns.iter().zip(values).for_each(|(&j, &value)| row[j as usize] ^= times_c(value));
        };
        let (columns, values) = (columns.as_chunks::<16>(), values.as_chunks::<16>());
        for (columns, values) in columns.0.iter().zip(values.0) {
            let gaps = (columns[0]..).zip(columns).fold(0, |gaps, (i, j)| gaps | (i ^ j));
            match row[columns[0] as usize..].first_chunk_mut() {
                Some(run) if gaps == 0 => {
                    let sum = u128::from_ne_bytes(*run) ^ u128::from_ne_bytes(values.map(times_c));
                    *run = sum.to_ne_bytes();
                }
                _ => scatter(row, columns, values),
            }
        }
        scatter(row, columns.1, values.1);
    }
}

#[rustfmt::skip]
impl Field for Tuned {
    fn inverse(&self, x: &u8) -> Option<u8> { Gf256.inverse(x) }
    fn order(&self) -> Option<Integer> { Gf256.order() }
}

lasker::ring_laws!(laws, Gf256, [Ring, Field, PerfectField]);
lasker::ring_laws!(tuned_laws, Tuned, [Ring, Field]);

fn main() -> Result<()> {
    let ring = PolynomialRing::new(Gf256, ["x", "y"])?;
    let components =
        Ideal::parse(&ring, "(x^3 + y^3)*y, (x^3 + y^3)*x^2")?.primary_decomposition()?;
    let primes: Vec<_> = components.iter().map(|found| found.prime().to_string()).collect();
    println!("{}", primes.join("\n"));
    // Elements print as bytes: 214 and 215 are the roots of z² + z + 1.
    assert_eq!(primes, ["(x + y)", "(x + 214*y)", "(x + 215*y)", "(y, x)"]);
    assert!(components[3].is_embedded());
    Ok(())
}

#[test]
fn the_example_runs() -> Result<()> {
    main()
}
