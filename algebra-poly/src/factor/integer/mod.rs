//! Univariate factorization over ℤ: factor modulo a prime, lift, and recombine (Zassenhaus, 1969).

mod hensel;
mod knapsack;
mod lattice;

use algebra_core::runtime::checkpoint;
use algebra_core::{Integer, Integers, PrimeField, Result, Ring};

use super::finite::DistinctDegrees;
use crate::Univariate;

/// The irreducible factors of a primitive square-free polynomial of positive degree.
pub(crate) fn factor_squarefree(f: &Univariate<Integers>) -> Result<Vec<Univariate<Integers>>> {
    if f.degree() == 1 {
        return Ok(vec![f.clone()]);
    }
    if f.coefficient(0).is_zero() {
        let mut factors =
            factor_squarefree(&Univariate::new(&Integers, f.coefficients()[1..].to_vec()))?;
        factors.push(Univariate::variable(&Integers));
        return Ok(factors);
    }
    if let Some(factors) = cyclotomic(f)? {
        return Ok(factors);
    }
    match local_factors(f)? {
        Some(local) => knapsack::recombine(f, &local),
        None => Ok(vec![f.clone()]),
    }
}

/// The quotient of f ≠ 0 by its content, with a positive leading coefficient.
pub(crate) fn primitive_part(f: &Univariate<Integers>) -> Univariate<Integers> {
    let content = f.coefficients().iter().rfold(Integer::ZERO, |content, c| content.gcd(c));
    f.map_coefficients(&Integers, |c| c / &content).normalized()
}

/// The number of binary digits of the largest coefficient.
fn height(f: &Univariate<Integers>) -> u64 {
    f.coefficients().iter().map(Integer::bits).max().unwrap_or(0)
}

/// The factors modulo the best of a few primes, which divide neither end of f. There are none if
/// their degrees prove f irreducible (Musser, 1978).
fn local_factors(f: &Univariate<Integers>) -> Result<Option<Vec<Univariate<PrimeField>>>> {
    // The longer the coefficients, the more a proof without lifting is worth.
    let trials = 3 + (height(f) / 150).min(12) as usize;
    let (n, mut splits) = (f.degree(), Vec::new());
    let mut possible = vec![true; n + 1];
    for k in (3..).step_by(2).filter_map(|p| PrimeField::new(p).ok()) {
        checkpoint()?;
        let image = f.map_coefficients(&k, |c| k.integer(c)).normalized();
        if image.degree() < n
            || image.coefficient(0) == 0
            || !image.euclid(&image.derivative())?.is_one()
        {
            continue;
        }
        let split = DistinctDegrees::new(&image, &k.characteristic())?;
        let mut sums: Vec<_> = (0..=n).map(|d| d == 0).collect();
        split.degrees().for_each(|d| (d..=n).rev().for_each(|i| sums[i] |= sums[i - d]));
        possible.iter_mut().zip(sums).for_each(|(possible, sum)| *possible &= sum);
        if !possible[1..n].contains(&true) {
            return Ok(None);
        }
        splits.push((k, split));
        if splits.len() == trials {
            break;
        }
    }
    let best = splits.iter().min_by_key(|(_, split)| split.degrees().count());
    best.map(|(k, split)| split.factors(&k.characteristic())).transpose()
}

/// The factors of xⁿ ± 1, if f is that. They are cyclotomic, and split further modulo most primes.
fn cyclotomic(f: &Univariate<Integers>) -> Result<Option<Vec<Univariate<Integers>>>> {
    let (n, c) = (f.degree(), f.coefficients());
    if !c[n].is_one() || !c[0].abs().is_one() || !c[1..n].iter().all(Integer::is_zero) {
        return Ok(None);
    }
    let period = if c[0].is_one() { 2 * n } else { n };
    let mut found: Vec<(usize, Univariate<Integers>)> = Vec::new();
    for d in (1..=period).filter(|d| period % d == 0) {
        let mut phi = Univariate::term(&Integers, Integer::ONE, d) - Univariate::one(&Integers);
        for (_, lower) in found.iter().rev().filter(|(e, _)| d % e == 0) {
            phi = phi.div_rem_monic(lower)?.0;
        }
        found.push((d, phi));
    }
    Ok(Some(
        found.into_iter().filter(|(d, _)| period == n || n % d != 0).map(|(_, phi)| phi).collect(),
    ))
}
