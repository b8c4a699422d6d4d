//! Running an algorithm that needs many points over a finite field that has few.
//!
//! The algorithm runs in ever larger extensions until it succeeds. Its results are divisors of the
//! input there, and the product of each orbit of the Frobenius map descends.

use algebra_core::{Error, Field, Integer, PrimeField, Result};

use super::extension::Extension;
use super::zech::Zech;
use super::{Attempt, outcome};
use crate::Polynomial;

/// A field with fewer elements is not worth a try.
const FEWEST_POINTS: u32 = 200;

/// An algorithm over any large finite field, whose results are closed under conjugation.
pub(crate) trait Task {
    fn run<L: Field>(&self, inputs: &[Polynomial<L>]) -> Attempt<Vec<Polynomial<L>>>;
}

/// A finite extension of K.
pub(crate) trait Overfield<K: Field>: Field {
    fn embed(&self, c: &K::Element) -> Self::Element;

    /// The preimage of an element of K.
    fn project(&self, a: &Self::Element) -> K::Element;
}

/// The results over GF(p), whose first extensions are held in tables.
pub(crate) fn in_word_field(
    task: &impl Task,
    inputs: &[Polynomial<PrimeField>],
) -> Result<Vec<Polynomial<PrimeField>>> {
    let k = inputs[0].ring().coefficients();
    let order = k.prime().into();
    if k.prime() >= FEWEST_POINTS
        && let Some(results) = outcome(task.run(inputs))?
    {
        return Ok(results);
    }
    for degree in Zech::degrees(k.prime()) {
        if let Some(results) = above(&Zech::new(k, degree)?, &order, task, inputs)? {
            return Ok(results);
        }
    }
    in_extensions(32, &order, task, inputs)
}

/// The results over a field with `order` elements.
pub(crate) fn in_finite_field<K: Field>(
    task: &impl Task,
    order: &Integer,
    inputs: &[Polynomial<K>],
) -> Result<Vec<Polynomial<K>>> {
    if *order >= FEWEST_POINTS.into()
        && let Some(results) = outcome(task.run(inputs))?
    {
        return Ok(results);
    }
    in_extensions(12, order, task, inputs)
}

/// Starts at a field of about 2^`bits` elements.
fn in_extensions<K: Field>(
    bits: u64,
    order: &Integer,
    task: &impl Task,
    inputs: &[Polynomial<K>],
) -> Result<Vec<Polynomial<K>>> {
    let least = bits.div_ceil((order.bits() - 1).max(1)).max(2) as usize;
    for degree in (0..5).map(|i| least << i) {
        let field = Extension::new(inputs[0].ring().coefficients(), order, degree)?;
        if let Some(results) = above(&field, order, task, inputs)? {
            return Ok(results);
        }
    }
    Err(Error::Precondition("the field breaks its laws: check `order` and `random_element`".into()))
}

fn above<K: Field, L: Overfield<K>>(
    field: &L,
    order: &Integer,
    task: &impl Task,
    inputs: &[Polynomial<K>],
) -> Result<Option<Vec<Polynomial<K>>>> {
    let (base, ring) = (inputs[0].ring(), inputs[0].ring().with_coefficients(field.clone()));
    let embedded = inputs.iter().map(|f| f.map_coefficients(&ring, |c| field.embed(c)));
    let Some(results) = outcome(task.run(&embedded.collect::<Vec<_>>()))? else { return Ok(None) };
    let conjugate = |f: &Polynomial<L>| f.map_coefficients(&ring, |c| field.pow_integer(c, order));
    let mut pending: Vec<_> = results.iter().rev().map(Polynomial::normalized).collect();
    let mut descended = Vec::new();
    while let Some(f) = pending.pop() {
        let (mut norm, mut next) = (f.clone(), conjugate(&f));
        while next != f {
            pending.retain(|g| *g != next);
            (norm, next) = (norm.checked_mul(&next)?, conjugate(&next));
        }
        descended.push(norm.map_coefficients(base, |c| field.project(c)));
    }
    Ok(Some(descended))
}
