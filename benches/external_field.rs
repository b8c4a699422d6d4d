//! A prime field written with the public API alone, against the built-in one.
//! It fails if the difference is above 10%.

mod plug_in;

use lasker::prelude::*;
use lasker::{Result, Rng};

const P: u32 = 32003;

#[derive(Clone, Debug, PartialEq)]
struct External;

impl Ring for External {
    type Element = u32;

    fn zero(&self) -> u32 {
        0
    }
    fn one(&self) -> u32 {
        1
    }
    fn add(&self, a: &u32, b: &u32) -> u32 {
        (a + b) % P
    }
    fn neg(&self, a: &u32) -> u32 {
        (P - a) % P
    }
    fn mul(&self, a: &u32, b: &u32) -> u32 {
        a * b % P
    }
    fn characteristic(&self) -> Integer {
        P.into()
    }
    fn random_element(&self, rng: &mut Rng) -> u32 {
        rng.below(P.into()) as u32
    }

    /// The way back from the vector kernels.
    fn integer(&self, n: &Integer) -> u32 {
        n.modulo_word(P)
    }
}

impl Field for External {
    fn inverse(&self, a: &u32) -> Option<u32> {
        (*a != 0).then(|| self.pow(a, (P - 2).into()))
    }
    fn order(&self) -> Option<Integer> {
        Some(P.into())
    }

    /// The way to the vector kernels.
    fn prime_field_value(&self, a: &u32) -> Option<Rational> {
        Some((*a).into())
    }
}

fn main() -> Result<()> {
    let ratio = plug_in::ratio(PrimeField::new(P)?, External, 11)?;
    println!("the external field takes {ratio:.3} times as long");
    assert!(ratio <= 1.1, "the external field is more than 10% slower");
    Ok(())
}
