//! Integer factorization: trial division, perfect powers, and Pollard's rho in Brent's form (1980).

use std::collections::BTreeMap;

use super::Integer;
use crate::runtime::checkpoint;
use crate::{Error, Result};

const TRIAL_BOUND: u32 = 1 << 12;

impl Integer {
    /// The primes of the absolute value in rising order, with their multiplicities. Fails for 0.
    pub fn factor(&self) -> Result<Vec<(Self, u32)>> {
        if self.is_zero() {
            return Err(Error::Invalid("0 has no factorization".into()));
        }
        let mut primes = BTreeMap::new();
        let mut rest = self.abs();
        for d in std::iter::once(2).chain((3..TRIAL_BOUND).step_by(2)) {
            while rest.modulo_word(d) == 0 {
                checkpoint()?;
                rest = rest / Self::from(d);
                *primes.entry(d.into()).or_insert(0) += 1;
            }
            if rest < Self::from(d * d) {
                break;
            }
        }
        let mut pending = vec![(rest, 1)];
        while let Some((n, multiplicity)) = pending.pop() {
            if n.is_prime() {
                *primes.entry(n).or_insert(0) += multiplicity;
            } else if let Some((root, exponent)) = perfect_power(&n) {
                pending.push((root, multiplicity * exponent));
            } else if !n.is_one() {
                let divisor = rho(&n)?;
                pending.extend([(&n / &divisor, multiplicity), (divisor, multiplicity)]);
            }
        }
        Ok(primes.into_iter().collect())
    }
}

/// A root and exponent above 1, for an n without primes below the trial bound.
fn perfect_power(n: &Integer) -> Option<(Integer, u32)> {
    let largest = (n.bits() / u64::from(TRIAL_BOUND.ilog2())) as u32;
    (2..=largest).map(|e| (n.root(e), e)).find(|(root, e)| root.pow(*e) == *n)
}

/// A proper divisor of the composite n.
fn rho(n: &Integer) -> Result<Integer> {
    let (mut shift, mut batch) = (Integer::ONE, 64);
    loop {
        let (mut anchor, mut x) = (Integer::ZERO, Integer::from(2));
        let (mut product, mut divisor, mut steps) = (Integer::ONE, Integer::ONE, 0u64);
        while divisor.is_one() {
            steps += 1;
            if steps.is_power_of_two() {
                anchor = x.clone();
            }
            x = (&x * &x + &shift) % n;
            product = product * (&x - &anchor) % n;
            if steps % batch == 0 {
                checkpoint()?;
                divisor = product.gcd(n);
            }
        }
        if divisor != *n {
            return Ok(divisor);
        }
        (shift, batch) = (shift + Integer::ONE, (batch / 4).max(1));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn recovers_a_product_of_primes() {
        let primes =
            [(2u64, 5), (4099, 1), (4111, 3), (1_000_003, 1), (2_305_843_009_213_693_951, 2)];
        let expected: Vec<_> = primes.iter().map(|&(p, e)| (Integer::from(p), e)).collect();
        let n = expected.iter().fold(-Integer::ONE, |n, (p, e)| n * p.pow(*e));
        assert_eq!(n.factor(), Ok(expected));
        assert_eq!(Integer::ONE.factor(), Ok(vec![]));
    }
}
