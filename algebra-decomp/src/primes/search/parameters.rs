//! Reduction to dimension 0 over k(u), for a largest independent set u (Gianni, Trager and
//! Zacharias, 1988, §8). It applies to every ideal, and is the last resort.
//!
//! The contraction J of the extension of I holds the components on which u is independent, and
//! I : J the others. Minimal polynomials over k(u), found by elimination, split J.

use algebra_core::runtime::parallel_map;
use algebra_core::{Integer, Result, Rng};
use algebra_groebner::Ideal;
use algebra_poly::{PerfectField, Polynomial, PolynomialRing};

use super::{Branch, Primes, slices};
use crate::factorized::{contains_any, vanishing_factors};
use crate::primary::{Extension, best_parameters};

/// A basis with more terms than this is cheaper to slice than to convert to a block order.
const LARGE_BASIS: usize = 150;

pub(super) fn primes<K: PerfectField>(
    branch: &Branch<K>,
    ideal: &Ideal<K>,
    dimension: usize,
) -> Primes<K> {
    let is_large =
        ideal.groebner_basis()?.iter().map(Polynomial::term_count).sum::<usize>() > LARGE_BASIS;
    let proof =
        if is_large { slices::examine(ideal, dimension)? } else { slices::Proof::default() };
    if proof.top_is_prime && proof.unmixed {
        return Ok(vec![ideal.reduced()?]);
    }
    if is_large && !proof.top_is_prime {
        for f in &branch.nonzero {
            let saturation = ideal.as_submodule().saturation_by(f)?;
            if !saturation.equals(ideal.as_submodule())? {
                return branch.with_basis(&saturation.try_into()?);
            }
        }
    }
    let u = best_parameters(ideal)?;
    let (contraction, length) = contract(ideal, &u)?;
    let changed = !contraction.equals(ideal)?;
    let mut primes = if contains_any(&contraction, &branch.nonzero)? {
        Vec::new()
    } else if proof.top_is_prime || length.is_one() {
        vec![contraction.clone()]
    } else if changed {
        Branch { floor: dimension, ..branch.clone() }.with_basis(&contraction)?
    } else if !is_large && slices::examine(ideal, dimension)?.top_is_prime {
        vec![contraction.clone()]
    } else {
        let top = Branch { floor: dimension, ..branch.clone() };
        split(&contraction, &u, &length, &|factors| {
            top.in_cases(factors, |branch, f| branch.with_basis(&ideal.plus([f])?))
        })?
    };
    if changed && (branch.floor < dimension || contraction.degree()? != ideal.degree()?) {
        primes.extend(branch.with_basis(&ideal.quotient(&contraction)?)?);
    }
    Ok(primes)
}

/// The contraction of the extension to k(u), and the dimension of the latter's quotient.
fn contract<K: PerfectField>(ideal: &Ideal<K>, u: &[usize]) -> Result<(Ideal<K>, Integer)> {
    let extension = Extension::new(ideal.as_submodule(), u, &ideal.ring().coefficients().zero())?;
    Ok((extension.contraction()?.try_into()?, extension.length()?))
}

/// The primes of a contracted ideal whose extension has this length. Given polynomials, none in
/// the ideal, whose product is nilpotent, `solve` finds those primes.
fn split<K: PerfectField>(
    ideal: &Ideal<K>,
    u: &[usize],
    length: &Integer,
    solve: &dyn Fn(&[Polynomial<K>]) -> Primes<K>,
) -> Primes<K> {
    let (ring, n) = (ideal.ring(), ideal.ring().variable_count());
    let is_bound = |v: &usize| {
        ideal
            .generators()
            .iter()
            .any(|f| f.degree() == 1 && f.leading_monomial().is_some_and(|m| m[*v] == 1))
    };
    let main: Vec<_> = (0..n).rev().filter(|v| !u.contains(v) && !is_bound(v)).collect();
    let mut inseparable = false;
    for number in 0.. {
        let (minimal, variable, form) = match main.get(number) {
            Some(&v) => (minimal_polynomial(ideal, u, v)?, v, None),
            None if inseparable => break,
            None => {
                let form = random_form(ring, &main, u, number - main.len());
                let wider = PolynomialRing::anonymous(ring.coefficients().clone(), n + 1);
                let graph =
                    ideal.generators().iter().map(|f| f.to_ring(&wider)).collect::<Result<_>>()?;
                let graph = Ideal::from_basis(&wider, graph)
                    .plus([wider.variable(n) - form.to_ring(&wider)?])?;
                (minimal_polynomial(&graph, u, n)?, n, Some(form.to_ring(&wider)?))
            }
        };
        let factors = vanishing_factors(&minimal, &[])?;
        if factors != [minimal.normalized()] {
            let value = |f: &Polynomial<K>| {
                form.as_ref()
                    .map_or_else(|| Ok(f.clone()), |form| f.substitute(n, form)?.to_ring(ring))
            };
            return solve(
                &factors.iter().map(|f| Ok(value(f)?.normalized())).collect::<Result<Vec<_>>>()?,
            );
        }
        if *length == minimal.degree_in(variable).into() {
            return Ok(vec![ideal.clone()]);
        }
        inseparable |= minimal.derivative(variable).is_zero();
    }
    through_frobenius(ideal, u)
}

/// The generator of I ∩ k\[u, v\], which is principal because I is contracted.
fn minimal_polynomial<K: PerfectField>(
    ideal: &Ideal<K>,
    u: &[usize],
    v: usize,
) -> Result<Polynomial<K>> {
    let others: Vec<_> =
        (0..ideal.ring().variable_count()).filter(|w| *w != v && !u.contains(w)).collect();
    Ok(ideal
        .eliminate(&others)?
        .generators()
        .first()
        .cloned()
        .unwrap_or_else(|| ideal.ring().zero()))
}

/// A linear form in the main variables. Over a finite field, later attempts take their
/// coefficients from k\[u\], which is infinite.
fn random_form<K: PerfectField>(
    ring: &PolynomialRing<K>,
    main: &[usize],
    u: &[usize],
    attempt: usize,
) -> Polynomial<K> {
    let (k, mut rng) = (ring.coefficients(), Rng::salted(attempt as u64));
    let mut coefficient = || match (k.order(), u.last()) {
        (None, _) => ring.constant(k.int(rng.signed(3 << attempt.min(24)))),
        (Some(_), None) => {
            let x = ring.variable(main[rng.index(main.len())]);
            (0..=attempt)
                .fold(ring.zero(), |sum, _| sum * &x + ring.constant(k.random_element(&mut rng)))
        }
        (Some(_), Some(&t)) => (0..=attempt / 3).fold(ring.zero(), |sum, _| {
            sum * ring.variable(t) + ring.constant(k.random_element(&mut rng))
        }),
    };
    main.iter().fold(ring.zero(), |sum, &v| sum + coefficient() * ring.variable(v))
}

/// Adjoins the p-th roots of u, which turns an inseparable minimal polynomial into a p-th power.
/// The extension is purely inseparable, so primes correspond (Kemper, 2002; Steel, 2005).
fn through_frobenius<K: PerfectField>(ideal: &Ideal<K>, u: &[usize]) -> Primes<K> {
    let ring = ideal.ring();
    // The prime is at most the degree of an inseparable polynomial.
    let p = ring.coefficients().characteristic().to_u32().unwrap_or(u32::MAX);
    let images = (0..ring.variable_count())
        .map(|v| ring.variable(v).checked_pow(if u.contains(&v) { p } else { 1 }));
    let images = images.collect::<Result<Vec<_>>>()?;
    let raised = ideal
        .generators()
        .iter()
        .map(|f| f.evaluate_in(ring, &images, |c| ring.constant(c.clone())));
    let primes = over_fixed_parameters(&Ideal::new(ring, raised.collect::<Result<Vec<_>>>()?)?, u)?;
    parallel_map(&primes, |prime| prime.kernel(ring, &images))
}

/// The primes on which u is independent. Keeping u makes the length fall at each step.
fn over_fixed_parameters<K: PerfectField>(ideal: &Ideal<K>, u: &[usize]) -> Primes<K> {
    let (contraction, length) = contract(ideal, u)?;
    if length.is_one() {
        return Ok(vec![contraction]);
    }
    let solve = |f: &Polynomial<K>| over_fixed_parameters(&contraction.plus([f.clone()])?, u);
    split(&contraction, u, &length, &|factors| Ok(parallel_map(factors, solve)?.concat()))
}
