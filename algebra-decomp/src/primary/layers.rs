//! Primary components, one dimension at a time, with none redundant.
//!
//! Let Q be the intersection of the components found so far. The associated primes of Q/N are
//! those that remain, and the top ones are the top primes of N : Q (Kawazoe and Noro, 2011). For
//! such a prime P = (f₁, …, fᵣ), the P-primary part of L = N + (f₁ᵏ, …, fᵣᵏ)F is a component as
//! soon as Q/N embeds in F/L at P, which by the Artin–Rees lemma it does for large k. It does so
//! at all the top primes exactly when the degrees of the images add up to the degree of Q/N.

use algebra_core::runtime::{parallel_map, report};
use algebra_core::{Integer, Result};
use algebra_groebner::{Ideal, Submodule};
use algebra_poly::{FactoriallyClosed, Polynomial};

use super::size::Size;
use super::{Extension, Part, best_parameters, intersection};

/// Gives the minimal primes of an ideal, plus p, that have at least the given dimension.
pub(super) type TopPrimes<'a, R> = &'a dyn Fn(&Ideal<R>, usize) -> Result<Vec<Ideal<R>>>;

/// The components that cut `upper` down to N at the prime p, or over a field if p = 0.
pub(super) fn components<R: FactoriallyClosed>(
    module: &Submodule<R>,
    mut upper: Submodule<R>,
    p: &R::Element,
    top_primes: TopPrimes<R>,
) -> Result<Vec<Part<R>>> {
    let mut parts = Vec::new();
    loop {
        let size = Size::of(&upper, module, p)?;
        let Some(dimension) = size.dimension() else { return Ok(parts) };
        let annihilator =
            if upper.is_whole()? { module.annihilator()? } else { module.colon(&upper)? };
        let layer = Layer { module, gap: module.outside(upper.basis_entries()?)?, p, dimension };
        let found =
            layer.components(top_primes(&annihilator, dimension)?, size.degree_in(dimension))?;
        let primaries = found.iter().map(|part| part.primary.clone()).collect();
        parts.extend(found);
        report("primary components", parts.len());
        if dimension == 0 || (upper.is_whole()? && is_complete_intersection(module, dimension)) {
            return Ok(parts);
        }
        upper = upper.intersection_above(&intersection(primaries, module)?, module)?;
    }
}

/// Whether an ideal over a field has as many generators as its codimension, so that it is unmixed.
fn is_complete_intersection<R: FactoriallyClosed>(module: &Submodule<R>, dimension: usize) -> bool {
    let (ring, generators) =
        (module.ring(), module.entries().iter().filter(|f| !f.is_zero()).count());
    ring.coefficients().is_field()
        && module.free_module().rank() == 1
        && generators + dimension == ring.variable_count()
}

/// The top dimension of Q/N.
struct Layer<'a, R: FactoriallyClosed> {
    module: &'a Submodule<R>,
    /// The entries of generators of Q modulo N.
    gap: Vec<Polynomial<R>>,
    p: &'a R::Element,
    dimension: usize,
}

/// The best L so far for one prime.
struct Candidate<R: FactoriallyClosed> {
    prime: Ideal<R>,
    prime_degree: Integer,
    /// The last k that was tried, and the entries of the fᵢᵏ·eⱼ modulo N for each i.
    exponent: u32,
    powers: Vec<Vec<Polynomial<R>>>,
    thickening: Submodule<R>,
    /// The degree of the image of Q in F/L.
    image: Integer,
}

impl<R: FactoriallyClosed> Layer<'_, R> {
    fn components(&self, mut primes: Vec<Ideal<R>>, degree: Integer) -> Result<Vec<Part<R>>> {
        // Ties are broken by the text, so that the components do not depend on how the primes were found.
        primes.sort_by_cached_key(|prime| {
            (
                prime.generators().iter().map(Polynomial::term_count).sum::<usize>(),
                prime.to_string(),
            )
        });
        let mut candidates = parallel_map(&primes, |prime| self.candidate(prime))?;
        let mut deficit =
            candidates.iter().fold(degree, |deficit, candidate| deficit - &candidate.image);
        while !deficit.is_zero() {
            if candidates.iter().all(|candidate| candidate.prime_degree > deficit) {
                return Err(unlucky());
            }
            for candidate in &mut candidates {
                // An image grows by multiples of the degree of its prime.
                while candidate.prime_degree <= deficit {
                    let gain = self.thicken(candidate)?;
                    if gain.is_zero() && !candidate.image.is_zero() {
                        break;
                    }
                    deficit -= &gain;
                }
            }
        }
        parallel_map(&candidates, |candidate| {
            Ok(Part { primary: self.hull(candidate)?, prime: candidate.prime.clone() })
        })
    }

    fn candidate(&self, prime: &Ideal<R>) -> Result<Candidate<R>> {
        let free = self.module.free_module();
        let powers: Vec<_> = prime.generators().iter().map(|f| free.diagonal(f)).collect();
        let prime_degree =
            Size::of(Ideal::whole(prime.ring()).as_submodule(), prime.as_submodule(), self.p)?
                .degree_in(self.dimension);
        let (thickening, image) = if free.rank() == 1 {
            let vanishes = prime.as_submodule().contains_entries(&self.gap)?;
            (
                prime.as_submodule().clone(),
                if vanishes { Integer::ZERO } else { prime_degree.clone() },
            )
        } else {
            self.measure(&powers)?
        };
        Ok(Candidate { prime: prime.clone(), prime_degree, exponent: 1, powers, thickening, image })
    }

    /// The submodule L, and the degree of the image of Q in F/L.
    fn measure(&self, powers: &[Vec<Polynomial<R>>]) -> Result<(Submodule<R>, Integer)> {
        let thickening = self.module.plus_entries(powers.concat()).reduced()?;
        let image =
            Size::of(&thickening.plus_entries(self.gap.iter().cloned()), &thickening, self.p)?;
        Ok((thickening, image.degree_in(self.dimension)))
    }

    /// Raises k by half, and returns what that adds to the image.
    fn thicken(&self, candidate: &mut Candidate<R>) -> Result<Integer> {
        let step = candidate.exponent.div_ceil(3);
        for (f, power) in candidate.prime.generators().iter().zip(&mut candidate.powers) {
            let factor = f.checked_pow(step)?;
            *power = power.iter().map(|entry| entry.checked_mul(&factor)).collect::<Result<_>>()?;
        }
        candidate.exponent += step;
        let (thickening, image) = self.measure(&candidate.powers)?;
        let gain = &image - &candidate.image;
        if !gain.is_zero() {
            (candidate.thickening, candidate.image) = (thickening, image);
        }
        Ok(gain)
    }

    /// The P-primary part of L, whose only minimal prime is P.
    fn hull(&self, Candidate { prime, thickening, .. }: &Candidate<R>) -> Result<Submodule<R>> {
        if self.dimension == 0 || thickening.entries() == prime.generators() {
            return Ok(thickening.clone());
        }
        Extension::new(thickening, &best_parameters(prime)?, self.p)?.contraction()
    }
}

/// The degrees can fail to add up only after a probabilistic step has gone wrong.
fn unlucky() -> algebra_core::Error {
    algebra_core::Error::Limit(
        "a random choice was unlucky; try another seed, or only proven steps".into(),
    )
}
