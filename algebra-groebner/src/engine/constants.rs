//! Ideals over ℤ that are the whole ring over ℚ (Eder and Hofmann, 2021).
//!
//! Their coefficients swell until a constant appears, and stay below it from then on. So one is sought
//! first, over ℚ, where primes do the work: if Σ hᵢfᵢ = 1, the common denominator of the hᵢ lies in the
//! ideal. That identity is checked exactly, and a member of an ideal can always be added to its generators.

use algebra_core::internal::images::{WordPrimes, may_be_likely};
use algebra_core::internal::{Builtin, Erased, List, Shortcut};
use algebra_core::{Domain, Integer, Integers, PrincipalIdealDomain, Rationals, Result, Ring};
use algebra_poly::internal::{Positions, digest};
use algebra_poly::{Polynomial, PolynomialRing};

use super::hermite::{Budget, Hermite};
use super::packed::Solution;
use super::system::System;
use super::{Goal, Task, driver, placed};

/// The products of words that arithmetic may spend first. They take about as long as a small run modulo a prime.
const BUDGET: usize = 1 << 21;
/// A longer constant is mostly chance, and its gcd with a second one is far shorter.
const SHORT: u64 = 64;

/// The basis that a system asks for; none if this way does not apply.
pub(super) fn basis(system: &System) -> Result<Option<Solution>> {
    if !applies(system) {
        return Ok(None);
    }
    if let Some(basis) = directly(system)? {
        return Ok(Some(basis));
    }
    let ring = PolynomialRing::anonymous(system.ring.clone(), system.monoid.variable_count())
        .with_order(system.monoid.order().clone())?;
    let mut generators = system.polynomials(&ring)?;
    let Some(constant) = constant(&generators)? else { return Ok(None) };
    Shortcut::EarlyConstant.record();
    generators.push(ring.constant(system.ring.integer(&constant)));
    let mut task = Task::new(&ring, Positions::SCALAR);
    (task.generators, task.settings) = (placed(1, &generators, 0), system.settings.clone());
    task.attempt()
}

/// Whether this is an ideal over ℤ that shows no constant, and does not vanish at the origin.
fn applies(System { ring, settings, entries, known, count, .. }: &System) -> bool {
    let is_one = |m: &[u32]| m.iter().all(|&e| e == 0);
    ring.builtin() == Some(Builtin::Integers)
        && settings.positions.rank == 1
        && !(settings.primitive || settings.homogenize)
        && count > known
        && may_be_likely()
        && !entries.iter().any(|entry| entry.monomials.iter().all(is_one))
        && entries.iter().any(|entry| entry.monomials.iter().any(is_one))
}

/// The basis, unless its arithmetic grows long.
fn directly(system: &System) -> Result<Option<Solution>> {
    system.within_budget(&|mut input| {
        let price = |_: &Integers, c: &Integer, row: &[Integer]| {
            row.len() * (1 + (c.bits() / 64 * (1 + row[row.len() - 1].bits() / 64)) as usize)
        };
        let (mut reducer, erasure) = (Hermite::new(Integers), Integers.erasure());
        reducer.budget = Budget::before(Shortcut::EarlyConstant, BUDGET, 0, price);
        let integers = input.take_sources(|source| erasure.restore_all(source));
        let output = driver::run(&mut reducer, input.with_sources(integers), Goal::Basis)?;
        Ok(output.erased(move |c| erasure.erase_owned(c)))
    })
}

/// A constant other than 0 in the ideal of some polynomials over ℤ, if one is found.
fn constant(generators: &[Polynomial<Erased>]) -> Result<Option<Integer>> {
    let (integers, n) =
        (generators[0].ring().coefficients(), generators[0].ring().variable_count());
    let over = |k: &Erased| {
        let ring = PolynomialRing::anonymous(k.clone(), n);
        let image = |f: &Polynomial<Erased>| {
            let value = |c| k.integer(&integers.integer_value(c).unwrap_or_default());
            ring.polynomial(f.terms().map(|(c, m)| (value(c), m.to_vec())))
        };
        generators.iter().map(image).try_list()
    };
    let rng = digest("constant", &[generators]).rng();
    let words = WordPrimes::new(rng).next_field();
    let images = over(words.erasure().ring())?;
    let mut task = Task::new(images[0].ring(), Positions::SCALAR);
    task.generators = placed(1, &images, 0);
    if !task.basis()?.first().is_some_and(Polynomial::is_one) {
        return Ok(None);
    }
    let mut mirrored = over(Rationals.erasure().ring())?;
    let first = denominator(mirrored.clone())?;
    let Some(long) = first.as_ref().filter(|first| first.bits() > SHORT) else { return Ok(first) };
    for f in &mut mirrored {
        *f = f.map_monomials(f.ring(), |old, new| {
            new.copy_from_slice(old);
            new.reverse();
        })?;
    }
    mirrored.reverse();
    Ok(Some(Integers.gcd(long, &denominator(mirrored)?.unwrap_or_default())))
}

/// The common denominator of some hᵢ with Σ hᵢfᵢ = 1, for polynomials fᵢ over ℚ.
fn denominator(mut generators: Vec<Polynomial<Erased>>) -> Result<Option<Integer>> {
    let ring = generators[0].ring().clone();
    loop {
        // The vectors (fᵢ, eᵢ) are reduced until one has a constant lead.
        let (rank, one) = (generators.len() + 1, ring.one());
        let mut task =
            Task::new(&ring, Positions { rank, after_blocks: usize::MAX, eliminated: 1 });
        let tagged = |(f, i)| [(0, f), (i, &one)].into_iter().collect();
        task.generators = generators.iter().zip(1..).map(tagged).list();
        task.settings.shifts =
            [0].into_iter().chain(generators.iter().map(|f| f.degree().into())).list();
        (task.settings.eliminated, task.settings.principal) =
            ((0..ring.variable_count()).list(), true);
        // Degree by degree, the hᵢ are reduced by all syzygies, which keeps their coefficients short.
        task.settings.homogenize = true;
        let entries = task.basis()?;
        drop(task);
        let Some(vector) = entries.rchunks(rank).next() else { return Ok(None) };
        if vector[0].is_zero() {
            // This is a linear relation, and makes one generator needless.
            let Some(needless) = vector[1..].iter().position(|c| !c.is_zero()) else {
                return Ok(None);
            };
            generators.remove(needless);
            continue;
        }
        let denominator =
            |c| ring.coefficients().prime_field_value(c).map(|q| q.denominator().clone());
        let denominators = vector.iter().flat_map(Polynomial::coefficients).filter_map(denominator);
        let common = denominators.fold(Integer::ONE, |common, d| Integers.lcm(&common, &d));
        let factor = ring.coefficients().integer(&common);
        let mut sum = ring.constant(factor.clone());
        for (h, f) in vector[1..].iter().zip(&generators) {
            sum = sum.checked_sub(&h.scale(&factor).checked_mul(f)?)?;
        }
        return Ok(sum.is_zero().then_some(common));
    }
}
