//! The component of an isolated prime, by separators and extraction (Gräbe, 1997, Proposition 2
//! and Lemma 5).

use algebra_core::Result;
use algebra_groebner::{Ideal, Submodule};
use algebra_poly::{FactoriallyClosed, Polynomial};

use super::{Extension, best_parameters};

/// Short polynomials outside a prime, such that each of the others holds one. There are none if it
/// contains one of the others.
pub(super) fn separators<'a, R: FactoriallyClosed>(
    prime: &Ideal<R>,
    others: impl IntoIterator<Item = &'a Ideal<R>>,
) -> Result<Option<Vec<Polynomial<R>>>> {
    let mut separators = Vec::new();
    for other in others.into_iter().filter(|other| other.generators() != prime.generators()) {
        if !other.as_submodule().memberships(&separators)?.contains(&true) {
            let outside = prime.as_submodule().outside(other.generators())?;
            let Some(shortest) = outside.into_iter().min_by_key(|f| (f.term_count(), f.degree()))
            else {
                return Ok(None);
            };
            separators.push(shortest);
        }
    }
    Ok(Some(separators))
}

/// The component of N, given separators from the other primes of the same or a higher dimension.
pub(super) fn component<R: FactoriallyClosed>(
    module: &Submodule<R>,
    prime: &Ideal<R>,
    separators: &[Polynomial<R>],
    p: &R::Element,
) -> Result<Submodule<R>> {
    let saturation =
        separators.iter().try_fold(module.clone(), |module, f| module.saturation_by(f))?;
    Extension::new(&saturation, &best_parameters(prime)?, p)?.contraction()
}
