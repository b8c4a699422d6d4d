//! The greatest common divisor over ℚ, from its images modulo primes (Brown, 1971).
//!
//! Modulo a prime that keeps every term, the gcd has at least the true degree. So a common divisor
//! of that degree is the greatest. The gcd and its cofactor are reconstructed side by side, and the
//! one with the shorter coefficients ends the search.

use algebra_core::{Integers, Rationals, Result, Rng, WordPrimes};

use super::{Split, over_words};
use crate::images::modular::{Residues, divide, from_integers, primitive, reduce};
use crate::{Polynomial, PolynomialRing, Univariate};

pub(crate) fn gcd(
    a: &Polynomial<Rationals>,
    b: &Polynomial<Rationals>,
) -> Result<Split<Rationals>> {
    let mut primes = WordPrimes::new(Rng::salted(0x67_6364));
    let (mut degree, mut residues) = (u32::MAX, <[Residues; 2]>::default());
    let integral = std::cell::LazyCell::new(|| [a, b].map(primitive));
    loop {
        let [a_image, b_image] = reduce([a, b], &mut primes)?;
        let images = over_words(&a_image, &b_image)?;
        match images[0].degree() {
            0 => return Ok([a.ring().one(), a.clone()]),
            found if found > degree => continue,
            found if found < degree => (degree, residues) = (found, Default::default()),
            _ => {}
        }
        for side in 0..2 {
            let Some(found) = residues[side].absorb(&images[side]) else { continue };
            let Some(other) = divide(&integral[0], &found)? else { continue };
            let split = if side == 0 { [found, other] } else { [other, found] };
            if split[0].degree() == degree && divide(&integral[1], &split[0])?.is_some() {
                return Ok(split.each_ref().map(from_integers));
            }
        }
    }
}

pub(super) fn dense_gcd(
    a: &Univariate<Rationals>,
    b: &Univariate<Rationals>,
) -> Result<Univariate<Integers>> {
    let ring = PolynomialRing::anonymous(Rationals, 1);
    let (low, a) = a.to_polynomial(&ring, 0)?.split_monomial();
    let (other, b) = b.to_polynomial(&ring, 0)?.split_monomial();
    let gcd = if a.is_constant() { ring.one() } else { gcd(&a, &b)?[0].clone() };
    Univariate::from_polynomial(&primitive(&gcd).map_exponents(|_, e| e + low[0].min(other[0])), 0)
}
