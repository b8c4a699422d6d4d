//! The primes of the top dimension in the support of Q/N.
//!
//! Generators of Q are added to N one at a time. Each step is a cyclic module, whose annihilator is
//! a single quotient, and often prime. The steps end once their degrees add up to that of Q/N.

use algebra_core::internal::{Arrange, List, Shortcut};
use algebra_core::{Error, Integer, Result};
use algebra_groebner::internal::{Entries, Operations, largest_independent_sets};
use algebra_groebner::{Ideal, Submodule};
use algebra_poly::{FactoriallyClosed, Polynomial};

use super::size::Size;
use crate::coefficients::valuation;
use crate::symmetry::{Image, Symmetry};

/// Gives the minimal primes of an ideal, plus p, that have at least the given dimension.
pub(super) type TopPrimes<'a, R> = &'a dyn Fn(&Ideal<R>, usize) -> Result<Vec<Ideal<R>>>;

/// Primes that the symmetries of N permute.
pub(super) struct Orbit<R: FactoriallyClosed> {
    pub primes: Vec<Ideal<R>>,
    pub images: Vec<Image<R>>,
    /// The degree of each prime.
    pub degree: Integer,
}

pub(super) struct Support<R: FactoriallyClosed> {
    pub orbits: Vec<Orbit<R>>,
    /// The degree of Q/N.
    total: Integer,
    /// The entries of vectors that generate Q/N at those primes.
    pub generators: Vec<Polynomial<R>>,
}

impl<R: FactoriallyClosed> Support<R> {
    /// The support of `upper`/`module` at p, where it has this dimension and degree.
    pub fn top(
        module: &Submodule<R>,
        upper: &Submodule<R>,
        p: &R::Element,
        (dimension, mut degree): (usize, Integer),
        top_primes: TopPrimes<R>,
        symmetry: &Symmetry<R>,
    ) -> Result<Self> {
        let (mut support, ring) = (
            Self { orbits: Vec::new(), total: degree.clone(), generators: Vec::new() },
            module.ring(),
        );
        let is_ideal = module.free_module().rank() == 1;
        if dimension == 0
            && is_ideal
            && module.entries().iter().all(Polynomial::is_homogeneous)
            && Shortcut::Origin.is_taken(true)
        {
            // The only point that is a cone is the origin.
            support.extend(top_primes(&Ideal::new(ring, ring.variables())?, 0)?, p, symmetry)?;
            support.generators = module.outside(upper.basis_entries()?)?;
            return Ok(support);
        }
        if !Shortcut::CyclicSteps.is_taken(true) {
            support.extend(top_primes(&module.colon(upper)?, dimension)?, p, symmetry)?;
            support.generators = module.outside(upper.basis_entries()?)?;
            return Ok(support);
        }
        let mut lower = module.clone();
        while degree > Integer::ZERO {
            let vector = match upper.basis_entries()? {
                only @ [_] if is_ideal => only.to_vec(),
                _ => next_generator(&lower, upper, p, dimension)?.to_vec(),
            };
            let annihilator = if is_ideal && vector[0].is_one() {
                lower.annihilator()?
            } else {
                lower.colon(&Submodule::from_entries(module.free_module(), vector.clone()))?
            };
            let step = Size::of_ideal(&annihilator, p)?.degree_in(dimension);
            if step.is_zero() {
                return Err(unlucky());
            }
            if support.degree_on(&annihilator)? != step {
                support.extend(top_primes(&annihilator, dimension)?, p, symmetry)?;
            }
            degree -= &step;
            lower = lower.plus_entries(vector.clone());
            support.generators.extend(vector);
        }
        Ok(support)
    }

    pub fn primes(&self) -> impl Iterator<Item = &Ideal<R>> {
        self.orbits.iter().flat_map(|orbit| &orbit.primes)
    }

    /// Ties are broken by the text, so that the components do not depend on how the primes were found.
    fn extend(
        &mut self,
        mut primes: Vec<Ideal<R>>,
        p: &R::Element,
        symmetry: &Symmetry<R>,
    ) -> Result<()> {
        if primes.len() > 1 {
            primes.arrange_by_key(rank);
        }
        for prime in primes {
            if self.primes().all(|other| other.generators() != prime.generators()) {
                let size = Size::of_ideal(&prime, p)?;
                let degree = size.degree_in(size.dimension().unwrap_or(0));
                let images =
                    symmetry.orbit(prime.as_submodule(), &degree + &degree > self.total)?;
                let primes =
                    images.iter().map(|image| image.ideal.clone().try_into()).try_list()?;
                self.orbits.push(Orbit { primes, images, degree });
            }
        }
        Ok(())
    }

    /// The sum of the degrees of the known primes that contain an ideal.
    fn degree_on(&self, ideal: &Ideal<R>) -> Result<Integer> {
        let mut sum = Integer::ZERO;
        for Orbit { primes, degree, .. } in &self.orbits {
            for prime in primes {
                if ideal.is_subset(prime)? {
                    sum += degree;
                }
            }
        }
        Ok(sum)
    }
}

/// Orders primes by their length, and then by their text.
pub(super) fn rank<R: FactoriallyClosed>(prime: &Ideal<R>) -> (usize, String) {
    (prime.generators().iter().map(Polynomial::term_count).sum(), prime.to_string())
}

/// The least member of the basis of `upper` whose leading term survives, modulo those of `lower`,
/// in the full dimension. Then so does the member itself.
fn next_generator<'a, R: FactoriallyClosed>(
    lower: &Submodule<R>,
    upper: &'a Submodule<R>,
    p: &R::Element,
    dimension: usize,
) -> Result<&'a [Polynomial<R>]> {
    let (r, n, below) =
        (lower.ring().coefficients(), lower.ring().variable_count(), lower.corners()?);
    let levels = if r.is_field() {
        vec![0; below.len()]
    } else {
        lower.leads()?.iter().map(|other| valuation(r, other.coefficient, p)).list()
    };
    for lead in upper.leads()? {
        let level = valuation(r, lead.coefficient, p);
        let rivals = below
            .iter()
            .zip(&levels)
            .filter(|(other, height)| other.0 == lead.position && **height <= level);
        let excess =
            |m: &[u32]| m.iter().zip(lead.monomial).map(|(a, b)| a.saturating_sub(*b)).list();
        let colon: Vec<Vec<u32>> = rivals.map(|(other, _)| excess(other.1)).list();
        if colon.iter().all(|m| m.iter().any(|&e| e > 0)) {
            let sets = largest_independent_sets(n, &colon.iter().map(Vec::as_slice).list(), 1)?;
            if sets.first().is_some_and(|set| set.len() >= dimension) {
                return Ok(lead.vector);
            }
        }
    }
    Err(unlucky())
}

/// The degrees can fail to add up only after a probabilistic step has gone wrong.
pub(super) fn unlucky() -> Error {
    Error::Limit("a random choice was unlucky; try another seed, or only proven steps".into())
}
