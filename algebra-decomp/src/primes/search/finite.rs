//! The primes of an ideal of dimension 0, by linear algebra in A = k\[x\]/I.
//!
//! The factors of the minimal polynomial of an element split A, and A is a field if one of them
//! has the degree dim A. The variables are tried first, since their minimal polynomials are small.
//! Once those are square-free, A is reduced (Seidenberg, 1974), and a random element either splits
//! or generates it.

use algebra_core::internal::{List, Shortcut};
use algebra_core::runtime::parallel_map;
use algebra_core::{Field, Result};
use algebra_groebner::Ideal;
use algebra_groebner::internal::{FiniteQuotient, FromBasis};
use algebra_poly::internal::digest;
use algebra_poly::{FactoringField, Polynomial, PolynomialRing};

use super::{Primes, slices};

/// Up to this dimension of A, a minimal polynomial costs less than a proof modulo primes.
const SMALL: usize = 6;
/// With coefficients of this many bits, or irrational ones, a proof modulo primes is tried before any minimal
/// polynomial is lifted to ℚ.
const TALL: u64 = 400;

/// The primes, unless A is too large for dense matrices.
pub(super) fn primes<K: FactoringField>(ideal: &Ideal<K>) -> Result<Option<Vec<Ideal<K>>>> {
    FiniteQuotient::new(ideal)?.map(|algebra| split(ideal, &algebra, 0)).transpose()
}

/// Splits by the elements from number `first` on.
fn split<K: FactoringField>(
    ideal: &Ideal<K>,
    algebra: &FiniteQuotient<K>,
    first: usize,
) -> Primes<K> {
    let dimension = algebra.dimension();
    let k = ideal.ring().coefficients();
    let is_tall = |c| k.prime_field_value(c).is_none_or(|q| q.bits() >= TALL);
    let tall = k.characteristic().is_zero()
        && ideal.groebner_basis()?.iter().flat_map(Polynomial::coefficients).any(is_tall);
    if dimension == 1 {
        return Ok(vec![ideal.reduced()?]);
    }
    if Shortcut::TallCoefficients.is_wanted(tall && dimension > SMALL)
        && slices::examine(ideal, 0)?.top_is_prime
    {
        Shortcut::TallCoefficients.record();
        return Ok(vec![ideal.reduced()?]);
    }
    let mut number = first;
    let (element, minimal, factors) = loop {
        let element = element(ideal.ring(), algebra, number)?;
        number += 1;
        let Some(element) = element else { continue };
        let minimal = algebra.eliminant(&element)?;
        let factors = minimal.factor()?.factors().to_vec();
        match &factors[..] {
            [(only, 1)] if only.degree() as usize == dimension => {
                return Ok(vec![ideal.reduced()?]);
            }
            [(_, 1)] => {}
            _ => break (element, minimal, factors),
        }
    };
    let parts = parts(algebra, &element, &minimal, &factors)?;
    let finish = |(part, degree): &(Ideal<K>, u32)| {
        if part.degree()? == (*degree).into() {
            Ok(vec![part.clone()])
        } else {
            refine(part, number)
        }
    };
    let degrees = factors.iter().map(|(factor, _)| factor.degree());
    Ok(parallel_map(&parts.into_iter().zip(degrees).list(), finish)?.concat())
}

/// Splits a part further.
fn refine<K: FactoringField>(ideal: &Ideal<K>, first: usize) -> Primes<K> {
    let Some(algebra) = FiniteQuotient::new(ideal)? else { return Ok(Vec::new()) };
    split(ideal, &algebra, first)
}

/// The element with this number: the variables from the last, and then ever more random ones.
/// A variable is skipped if it is not standard.
fn element<K: FactoringField>(
    ring: &PolynomialRing<K>,
    algebra: &FiniteQuotient<K>,
    number: usize,
) -> Result<Option<Polynomial<K>>> {
    let (k, n) = (ring.coefficients(), ring.variable_count());
    let Some(attempt) = number.checked_sub(n) else {
        let x = ring.variable(n - 1 - number);
        return Ok(algebra
            .monomials()
            .iter()
            .any(|m| Some(&m[..]) == x.leading_monomial())
            .then_some(x));
    };
    let mut input = digest("element", &[algebra.ideal().groebner_basis()?]);
    let (mut rng, finite) = (input.count(number).rng(), k.order().is_some());
    // A small field may have no linear form that separates the points.
    let degree = if finite { 1 + attempt as u32 / 2 } else { 1 };
    let monomials =
        algebra.monomials().iter().skip(1).take_while(|m| m.iter().sum::<u32>() <= degree);
    let mut coefficient = || {
        if finite { k.random_element(&mut rng) } else { k.int(rng.signed(4 << attempt.min(24))) }
    };
    ring.polynomial(monomials.map(|m| (coefficient(), m))).map(Some)
}

/// The ideal I + (f(element)) for each factor f of the minimal polynomial.
fn parts<K: FactoringField>(
    algebra: &FiniteQuotient<K>,
    element: &Polynomial<K>,
    minimal: &Polynomial<K>,
    factors: &[(Polynomial<K>, u32)],
) -> Primes<K> {
    // A part that is most of A has far longer coefficients than the others, and needs more primes.
    let place = factors.iter().position(|(factor, _)| is_dominant(algebra, factor));
    if let Some(place) = place.filter(|_| factors.len() > 1) {
        let mut others = factors.to_vec();
        let dominant = [others.remove(place)];
        let mut found = parts(algebra, element, minimal, &others)?;
        found.splice(place..place, parts(algebra, element, minimal, &dominant)?);
        return Ok(found);
    }
    let ring = element.ring();
    let (factors, multiplicities): (Vec<_>, Vec<_>) = factors.iter().cloned().unzip();
    let inputs = [&[element.clone(), minimal.clone()], &factors[..]].concat();
    let lifted = algebra.by_images(ring, &inputs, &|image, inputs| {
        bases(image, &inputs[0], &inputs[1], &inputs[2..], &multiplicities)
    })?;
    let bases =
        lifted.map_or_else(|| bases(algebra, element, minimal, &factors, &multiplicities), Ok)?;
    Ok(bases
        .split(Polynomial::is_zero)
        .take(factors.len())
        .map(|basis| Ideal::from_basis(ring, basis.to_vec()))
        .list())
}

/// Whether the part of a factor is so large that few relations are missing from it.
fn is_dominant<K: Field>(algebra: &FiniteQuotient<K>, factor: &Polynomial<K>) -> bool {
    let (degree, dimension) = (factor.degree() as usize, algebra.dimension());
    Shortcut::DominantPart.is_taken(3 * degree > 2 * dimension && dimension > 8 * SMALL)
}

/// The reduced bases of the parts in one list, each followed by 0.
fn bases<K: Field>(
    algebra: &FiniteQuotient<K>,
    element: &Polynomial<K>,
    minimal: &Polynomial<K>,
    factors: &[Polynomial<K>],
    multiplicities: &[u32],
) -> Result<Vec<Polynomial<K>>> {
    let (ring, k) = (element.ring(), element.ring().coefficients());
    let powers = algebra.powers(element, minimal.degree() as usize)?;
    let value = |f: &Polynomial<K>| {
        let mut value = vec![k.zero(); algebra.dimension()];
        k.add_combination(
            &mut value,
            &f.terms().map(|(c, e)| (c, &powers[e[0] as usize][..])).list(),
        );
        value
    };
    let mut bases = Vec::new();
    for (factor, multiplicity) in factors.iter().zip(multiplicities) {
        match minimal
            .divide(factor)?
            .filter(|_| *multiplicity == 1 && !is_dominant(algebra, factor))
        {
            // A simple factor and its cofactor are comaximal, so each generates the other's annihilator.
            Some(cofactor) => bases.extend(algebra.annihilator(value(&cofactor), ring)?),
            None => bases.extend_from_slice(
                algebra.ideal().plus([algebra.polynomial(&value(factor))?])?.groebner_basis()?,
            ),
        }
        bases.push(ring.zero());
    }
    Ok(bases)
}
