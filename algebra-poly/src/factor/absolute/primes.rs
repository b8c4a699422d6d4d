//! Running a step over ℚ modulo one word prime after another.

use algebra_core::{Field, Lifting, PrimeField, Rng, WordPrimes};

use crate::images::{Attempt, Failure, require};

/// Whether the characteristic is 0 and the field shows each of these elements as a fraction.
pub(super) fn are_fractions<K: Field>(k: &K, list: &[K::Element]) -> bool {
    k.characteristic().is_zero() && list.iter().all(|c| k.prime_field_value(c).is_some())
}

/// The lists of fractions that have these images, in k. The result is only likely.
///
/// An image also has a shape, and the attempt is unlucky unless all shapes agree.
pub(super) fn from_images<K: Field, S: PartialEq>(
    k: &K,
    rng: Rng,
    mut image: impl FnMut(&PrimeField) -> Attempt<(S, Vec<Vec<u32>>)>,
) -> Attempt<(S, Vec<Vec<K::Element>>)> {
    let (mut primes, mut lifting) = (WordPrimes::new(rng), Lifting::default());
    let field = primes.next_field();
    let (shape, lists) = image(&field)?;
    lifting.push(field, lists);
    loop {
        let (guessed, field) = (lifting.guess()?, primes.next_field());
        let (same, lists) = image(&field)?;
        require(same == shape)?;
        if !guessed {
            lifting.push(field, lists);
        } else if lifting.confirm(field, lists) {
            let embed = |list: Vec<_>| list.iter().filter_map(|c| k.rational(c)).collect();
            return Ok((shape, lifting.into_fractions().into_iter().map(embed).collect()));
        }
    }
}

/// The images in `word` of elements that are fractions. Unlucky if a denominator vanishes.
pub(super) fn residues<K: Field>(
    k: &K,
    word: &PrimeField,
    list: &[K::Element],
) -> Attempt<Vec<u32>> {
    let images = list.iter().map(|c| word.rational(&k.prime_field_value(c)?));
    images.collect::<Option<_>>().ok_or(Failure::Unlucky)
}
