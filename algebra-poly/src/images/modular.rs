//! Between ℚ and word-size prime fields: reduction, Chinese remaindering, rational reconstruction.

use algebra_core::runtime::checkpoint;
use algebra_core::{
    EuclideanDomain, Field, Integer, Integers, PrimeField, Rational, Rationals, Result, Ring,
    WordPrimes,
};

use crate::{Polynomial, PolynomialRing, Univariate};

/// The image over ℚ, if the characteristic is 0 and the field shows each coefficient as a fraction.
pub(crate) fn to_rationals<K: Field>(f: &Polynomial<K>) -> Option<Polynomial<Rationals>> {
    let k = f.ring().coefficients();
    let ring = k.characteristic().is_zero().then(|| f.ring().with_coefficients(Rationals))?;
    f.try_map_coefficients(&ring, |c| k.prime_field_value(c))
}

/// The prime field of k, if its elements fit in a word.
pub(crate) fn word_field(k: &impl Ring) -> Option<PrimeField> {
    PrimeField::new(k.characteristic().to_u32()?).ok()
}

/// The image of c in `word`, the prime field of k, if k shows one.
pub(crate) fn to_word<K: Field>(k: &K, word: &PrimeField, c: &K::Element) -> Option<u32> {
    word.rational(&k.prime_field_value(c)?)
}

/// The image over a word-size prime field, if the field shows each coefficient in that.
pub(crate) fn to_words<K: Field>(f: &Polynomial<K>) -> Option<Polynomial<PrimeField>> {
    let k = f.ring().coefficients();
    let word = word_field(k)?;
    f.try_map_coefficients(&f.ring().with_coefficients(word), |c| to_word(k, &word, c))
}

pub(crate) fn from_words<K: Field>(
    f: &Polynomial<PrimeField>,
    ring: &PolynomialRing<K>,
) -> Polynomial<K> {
    f.map_coefficients(ring, |&c| ring.coefficients().int(c.into()))
}

pub(crate) fn from_integers(f: &Polynomial<Integers>) -> Polynomial<Rationals> {
    f.map_coefficients(&f.ring().with_coefficients(Rationals), |c| c.clone().into())
}

/// The primitive integer multiple of f with a positive leading coefficient.
pub(crate) fn primitive(f: &Polynomial<Rationals>) -> Polynomial<Integers> {
    let common = f.coefficients().iter().fold(Integer::ONE, |common, c| {
        if (&common % c.denominator()).is_zero() { common } else { common.lcm(c.denominator()) }
    });
    let cleared = |c: &Rational| c.numerator() * (&common / c.denominator());
    f.map_coefficients(&f.ring().with_coefficients(Integers), cleared).primitive_part()
}

/// The quotient, if there is one. Long polynomials in one variable are divided in dense form.
pub(crate) fn divide(
    a: &Polynomial<Integers>,
    b: &Polynomial<Integers>,
) -> Result<Option<Polynomial<Integers>>> {
    if a.degree() as usize / 4 < b.term_count().pow(2).min(a.term_count())
        && let [v] = a.support()[..]
        && b.support() == [v]
    {
        let [dividend, divisor] = [a, b].map(|f| Univariate::from_polynomial(f, v));
        return dividend?.divide(&divisor?)?.map(|q| q.to_polynomial(a.ring(), v)).transpose();
    }
    a.divide(b)
}

/// The images of the polynomials modulo the next prime at which they keep all their terms.
pub(crate) fn reduce<const N: usize>(
    polynomials: [&Polynomial<Rationals>; N],
    primes: &mut WordPrimes,
) -> Result<[Polynomial<PrimeField>; N]> {
    loop {
        checkpoint()?;
        let ring = polynomials[0].ring().with_coefficients(primes.next_field());
        let k = ring.coefficients();
        let images = polynomials.map(|f| f.map_coefficients(&ring, |c| k.rational(c).unwrap_or(0)));
        if images.iter().zip(polynomials).all(|(image, f)| image.term_count() == f.term_count()) {
            return Ok(images);
        }
    }
}

/// A monic polynomial over ℚ, as far as its images modulo primes determine it.
#[derive(Default)]
pub(crate) struct Residues {
    residues: Option<Polynomial<Integers>>,
    modulus: Integer,
    /// The size of the modulus at which reconstruction is next worth a try.
    due: u64,
}

impl Residues {
    /// Takes a multiple of the image modulo a new prime. Returns a primitive candidate with the
    /// same monomials, if one has emerged.
    pub fn absorb(&mut self, image: &Polynomial<PrimeField>) -> Option<Polynomial<Integers>> {
        let (image, k) = (image.normalized(), image.ring().coefficients());
        let ring = image.ring().with_coefficients(Integers);
        let residues = match &self.residues {
            Some(old) if old.monomials().eq(image.monomials()) => {
                let inverse = k.inverse(&k.integer(&self.modulus))?;
                let mut new = image.coefficients().iter();
                old.map_coefficients(&ring, |c| {
                    let gap = k.sub(new.next().unwrap_or(&0), &k.integer(c));
                    c + &self.modulus * Integer::from(k.mul(&gap, &inverse))
                })
            }
            // A prime that loses terms divides a coefficient.
            Some(old) if old.term_count() > image.term_count() => return None,
            _ => {
                (self.modulus, self.due) = (Integer::ONE, 0);
                image.map_coefficients(&ring, |&c| c.into())
            }
        };
        self.modulus *= &k.characteristic();
        self.residues = Some(residues);
        if self.modulus.bits() < self.due {
            return None;
        }
        self.due = self.modulus.bits() * 5 / 4;
        self.reconstruct()
    }

    /// Multiplies each residue by the denominators found so far, which leaves most of them integers.
    fn reconstruct(&self) -> Option<Polynomial<Integers>> {
        let (residues, modulus) = (self.residues.as_ref()?, &self.modulus);
        let cleared = |c: &Integer, common: &Integer| Integers.div_rem(&(c * common), modulus).1;
        let mut common = Integer::ONE;
        for c in residues.coefficients() {
            let c = cleared(c, &common);
            if c.bits() + 10 > modulus.bits() {
                common *= Rational::reconstruct(&c, modulus)?.denominator();
            }
            if common.bits() + 10 > modulus.bits() {
                return None;
            }
        }
        let candidate = residues.map_coefficients(residues.ring(), |c| cleared(c, &common));
        let short = candidate.coefficients().iter().all(|c| c.bits() + 5 < modulus.bits());
        (short && candidate.term_count() == residues.term_count())
            .then(|| candidate.primitive_part())
    }
}
