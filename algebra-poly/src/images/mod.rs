//! Computing a polynomial from its images, as greatest common divisors and factors are computed.
//!
//! A [`Frame`] makes the problem monic in a variable t. The other variables take values at a
//! point, and [`interpolate`] brings them back one at a time. Small fields are first enlarged, and
//! ℚ is reduced modulo primes. Every random choice can be [`Failure::Unlucky`], and every result
//! is checked by division, so that luck decides only the time.

mod extension;
mod frame;
mod ladder;
pub(crate) mod modular;
mod vandermonde;
mod zech;
mod zippel;

use algebra_core::runtime::checkpoint;
use algebra_core::{Error, Field, Integer, Result, Ring, Rng};

pub(crate) use extension::Extension;
pub(crate) use frame::{Frame, Plane, Sheared, powers};
pub(crate) use ladder::{Overfield, Task, in_finite_field, in_word_field};
pub(crate) use vandermonde::Vandermonde;
pub(crate) use zippel::interpolate;

use crate::Polynomial;

/// Why an attempt has no result.
pub(crate) enum Failure {
    /// Other random choices may do better.
    Unlucky,
    Stopped(Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Stopped(error)
    }
}

pub(crate) type Attempt<T> = Result<T, Failure>;

/// The result of an attempt, unless it was unlucky.
pub(crate) fn outcome<T>(attempt: Attempt<T>) -> Result<Option<T>> {
    match attempt {
        Ok(value) => Ok(Some(value)),
        Err(Failure::Unlucky) => Ok(None),
        Err(Failure::Stopped(error)) => Err(error),
    }
}

/// Gives up the attempt unless the condition holds.
pub(crate) fn require(condition: bool) -> Attempt<()> {
    if condition { Ok(()) } else { Err(Failure::Unlucky) }
}

/// A source of evaluation points. Those of an infinite field grow with each failure.
pub(crate) struct Points {
    pub rng: Rng,
    failures: u64,
}

impl Points {
    /// After this many failures, a field of positive characteristic counts as too small.
    const PATIENCE: u64 = 4;

    pub fn new() -> Self {
        Self { rng: Rng::salted(0x706f_696e_7473), failures: 0 }
    }

    /// Repeats `attempt` until it succeeds, or the field seems too small.
    pub fn retry<T>(
        characteristic: &Integer,
        mut attempt: impl FnMut(&mut Self) -> Attempt<T>,
    ) -> Attempt<T> {
        let mut points = Self::new();
        while characteristic.is_zero() || points.failures < Self::PATIENCE {
            checkpoint()?;
            if let Some(value) = outcome(attempt(&mut points))? {
                return Ok(value);
            }
            points.failures += 1;
        }
        Err(Failure::Unlucky)
    }

    /// An integer of absolute value at least 2.
    pub fn integer(&mut self) -> Integer {
        let size = Integer::from(2 + self.rng.below(64 << (2 * self.failures).min(56)));
        if self.rng.below(2) == 0 { size } else { -size }
    }

    /// An element other than 0.
    pub fn unit<K: Field>(&mut self, k: &K) -> K::Element {
        if k.characteristic().is_zero() {
            return k.integer(&self.integer());
        }
        let mut x = k.random_element(&mut self.rng);
        for _ in 0..if k.order().is_some() { 0 } else { self.failures } {
            x = k.add(
                &k.mul(&x, &k.random_element(&mut self.rng)),
                &k.random_element(&mut self.rng),
            );
        }
        if k.is_zero(&x) { k.one() } else { x }
    }

    /// A unit for each of these variables.
    pub fn point<K: Field>(&mut self, k: &K, variables: &[usize]) -> Vec<(usize, K::Element)> {
        variables.iter().map(|&v| (v, self.unit(k))).collect()
    }
}

impl<R: Ring> Polynomial<R> {
    /// The image under a map of each exponent, given with its variable, that keeps the order of
    /// the terms.
    pub(crate) fn map_exponents(&self, map: impl Fn(usize, u32) -> u32) -> Self {
        let exponents =
            self.monomials().flat_map(|m| m.iter().enumerate().map(|(v, &e)| map(v, e)));
        Self::from_sorted(self.ring(), self.coefficients().to_vec(), exponents.collect())
    }

    /// The exponents of the greatest monomial that divides this polynomial, and the quotient.
    pub(crate) fn split_monomial(self) -> (Vec<u32>, Self) {
        let mut least = self.leading_monomial().unwrap_or_default().to_vec();
        for m in self.monomials() {
            least.iter_mut().zip(m).for_each(|(least, &e)| *least = e.min(*least));
        }
        let trivial = least.iter().all(|&e| e == 0);
        let quotient = if trivial { self } else { self.map_exponents(|v, e| e - least[v]) };
        (least, quotient)
    }
}
