//! Computes polynomials over ℚ from independent computations modulo word primes.
//!
//! Images are grouped by their monomials, which sets unlucky primes apart. A result is accepted
//! once a fresh prime confirms it.

use algebra_core::runtime::{checkpoint, parallel_map, proven, threads};
use algebra_core::{
    Field, Lifting, PrimeField, PrincipalIdealDomain, Result, Ring, Rng, WordPrimes,
};
use algebra_poly::{Polynomial, PolynomialRing};

use super::FiniteQuotient;
use crate::Ideal;

/// After this many primes in a row without an image, the coefficients are taken not to be rational.
const MAX_REFUSALS: usize = 3;

/// The map to a word-size prime field, from the elements of a prime field that have an image.
#[derive(Clone, Copy)]
pub struct Reduction(pub PrimeField);

impl Reduction {
    /// The ring of the images.
    pub fn ring<K: Ring>(self, ring: &PolynomialRing<K>) -> PolynomialRing<PrimeField> {
        ring.with_coefficients(self.0)
    }

    /// The image of an element.
    pub fn element<K: PrincipalIdealDomain>(self, field: &K, c: &K::Element) -> Option<u32> {
        self.0.rational(&field.as_prime_field_element(c)?)
    }

    /// The images of polynomials in `target`.
    pub fn polynomials<K: PrincipalIdealDomain>(
        self,
        polynomials: &[Polynomial<K>],
        target: &PolynomialRing<PrimeField>,
    ) -> Option<Vec<Polynomial<PrimeField>>> {
        polynomials
            .iter()
            .map(|f| f.try_map_coefficients(target, |c| self.element(f.ring().coefficients(), c)))
            .collect()
    }

    /// The ideal whose reduced basis is the image of the reduced basis, which is monic.
    pub fn ideal<K: PrincipalIdealDomain>(
        self,
        ideal: &Ideal<K>,
    ) -> Result<Option<Ideal<PrimeField>>> {
        let ring = self.ring(ideal.ring());
        Ok(self
            .polynomials(ideal.groebner_basis()?, &ring)
            .map(|basis| Ideal::from_basis(&ring, basis)))
    }

    /// The image of a finite algebra, which has the same standard monomials.
    pub fn finite_quotient<K: PrincipalIdealDomain>(
        self,
        algebra: &FiniteQuotient<K>,
    ) -> Result<Option<FiniteQuotient<PrimeField>>> {
        let image = self.ideal(algebra.ideal())?;
        Ok(image.map(|image| FiniteQuotient::on(image, algebra.staircase.clone())))
    }
}

type Image = Vec<Polynomial<PrimeField>>;

/// The polynomials of `ring` whose images `compute` gives, for all but finitely many primes.
///
/// Returns none if that method does not apply: in positive characteristic, when only proven steps
/// are allowed, or when `compute` gives no images.
pub fn lift<K: PrincipalIdealDomain>(
    ring: &PolynomialRing<K>,
    compute: impl Fn(Reduction) -> Result<Option<Image>> + Sync,
) -> Result<Option<Vec<Polynomial<K>>>> {
    let k = ring.coefficients();
    if proven() || !k.characteristic().is_zero() {
        return Ok(None);
    }
    let Some((shape, lifting)) = confirmed(&compute)? else { return Ok(None) };
    let lifted = shape.iter().zip(lifting.into_fractions()).map(|(f, fractions)| {
        let coefficients =
            fractions.iter().map(|q| k.prime_field_element(q).unwrap_or_else(|| k.zero()));
        ring.polynomial(coefficients.zip(f.monomials()))
    });
    lifted.collect::<Result<_>>().map(Some)
}

fn confirmed(
    compute: &(dyn Fn(Reduction) -> Result<Option<Image>> + Sync),
) -> Result<Option<(Image, Lifting)>> {
    let mut primes = WordPrimes::new(Rng::salted(0x6c69_6674));
    let mut groups: Vec<(Image, Lifting, bool)> = Vec::new();
    let (mut refusals, mut used) = (0, 0);
    loop {
        checkpoint()?;
        let fields: Vec<_> =
            (0..if used < 4 { 1 } else { threads() }).map(|_| primes.next_field()).collect();
        used += fields.len();
        for (&field, image) in
            fields.iter().zip(parallel_map(&fields, |&field| compute(Reduction(field)))?)
        {
            refusals = if image.is_some() { 0 } else { refusals + 1 };
            if refusals == MAX_REFUSALS {
                return Ok(None);
            }
            let Some(image) = image else { continue };
            let values = image.iter().map(|f| f.coefficients().to_vec()).collect();
            let same = |shape: &Image| {
                shape.len() == image.len()
                    && shape.iter().zip(&image).all(|(f, g)| f.monomials().eq(g.monomials()))
            };
            let index = groups.iter().position(|group| same(&group.0)).unwrap_or(groups.len());
            if index == groups.len() {
                groups.push((image, Lifting::default(), false));
            }
            let (_, lifting, guessed) = &mut groups[index];
            if !*guessed {
                lifting.push(field, values);
            } else if lifting.confirm(field, values) {
                let (shape, lifting, _) = groups.swap_remove(index);
                return Ok(Some((shape, lifting)));
            }
            let count = lifting.image_count();
            *guessed =
                count.is_multiple_of(count.next_power_of_two().div_ceil(16)) && lifting.guess()?;
        }
    }
}
