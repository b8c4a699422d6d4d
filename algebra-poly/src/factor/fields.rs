//! Factorization over the basic rings, and the ladder from perfect fields up.

use algebra_core::{
    BigPrimeField, Error, Field, Integer, Integers, Modulus, PrimeField, Rational, Rationals,
    Result,
};

use super::multivariate::{self, General, Modular, Words};
use super::{Factors, finite};
use crate::images::modular::{from_words, to_word, to_words, word_field};
use crate::{
    FactoriallyClosed, FactoringField, Model, PerfectField, Polynomial, PolynomialRing, Univariate,
};

fn is_prime_field<K: Field>(k: &K) -> bool {
    k.order() == Some(k.characteristic())
}

/// The default of [`PerfectField::factor_squarefree`].
pub(crate) fn factor_squarefree<K: Field>(k: &K, f: &[K::Element]) -> Result<Vec<Vec<K::Element>>> {
    let (f, order) = (Univariate::new(k, f.to_vec()).normalized(), finite::order(k)?);
    if let Some(word) = word_field(k).filter(|_| is_prime_field(k))
        && let Some(f) = f.try_map_coefficients(&word, |c| to_word(k, &word, c))
    {
        let back =
            |g: Univariate<_>| g.coefficients().iter().map(|&c: &u32| k.int(c.into())).collect();
        return Ok(factor_squarefree_words(&f)?.into_iter().map(back).collect());
    }
    Ok(finite::factor_squarefree(&f, &order)?
        .into_iter()
        .map(Univariate::into_coefficients)
        .collect())
}

/// The default of [`PerfectField::factor_polynomial`].
pub(crate) fn factor<K: PerfectField>(f: &Polynomial<K>) -> Result<Factors<K>> {
    through_words(f).unwrap_or_else(|| multivariate::factor(f, &General))
}

/// The factors, if the field is a word-size prime field in any guise.
fn through_words<K: Field>(f: &Polynomial<K>) -> Option<Result<Factors<K>>> {
    let image = is_prime_field(f.ring().coefficients()).then(|| to_words(f))??;
    let back =
        |factors: Factors<_>| factors.iter().map(|(g, e)| (from_words(g, f.ring()), *e)).collect();
    Some(factor_words(&image).map(back))
}

// These two are not generic, so that they are compiled once.
pub(super) fn factor_words(f: &Polynomial<PrimeField>) -> Result<Factors<PrimeField>> {
    multivariate::factor(f, &Words)
}

fn factor_squarefree_words(f: &Univariate<PrimeField>) -> Result<Vec<Univariate<PrimeField>>> {
    finite::factor_squarefree(f, &f.ring().prime().into())
}

impl<M: Modulus> PerfectField for PrimeField<M> {
    fn factor_polynomial(f: &Polynomial<Self>) -> Result<Factors<Self>> {
        through_words(f)
            .unwrap_or_else(|| Err(Error::NotPrime(f.ring().coefficients().prime().to_string())))
    }
}

impl PerfectField for BigPrimeField {
    fn factor_polynomial(f: &Polynomial<Self>) -> Result<Factors<Self>> {
        factor(f)
    }
}

impl PerfectField for Rationals {
    fn factor_squarefree(&self, f: &[Rational]) -> Result<Vec<Vec<Rational>>> {
        let f = Univariate::new(self, f.to_vec())
            .to_polynomial(&PolynomialRing::anonymous(*self, 1), 0)?;
        let dense = |(g, _): &(_, u32)| Ok(Univariate::from_polynomial(g, 0)?.into_coefficients());
        Self::factor_polynomial(&f)?.iter().map(dense).collect()
    }

    fn factor_polynomial(f: &Polynomial<Self>) -> Result<Factors<Self>> {
        multivariate::factor(f, &Modular)
    }
}

#[diagnostic::do_not_recommend]
impl<K: PerfectField> FactoringField for K {
    type Ground = K;
    fn irreducible_factors(f: &Polynomial<K>) -> Result<Factors<K>> {
        if f.is_zero() {
            return Err(Error::Invalid("0 has no factorization".into()));
        }
        K::factor_polynomial(f)
    }

    fn model(&self) -> Model<K> {
        Model::new(PolynomialRing::anonymous(self.clone(), 0), Vec::new(), Vec::new())
    }

    fn to_model(&self, model: &Model<K>, a: &K::Element) -> [Polynomial<K>; 2] {
        [model.ring().constant(a.clone()), model.ring().one()]
    }

    fn embed_ground(&self, c: &K::Element) -> K::Element {
        c.clone()
    }
}

/// A field has no primes, and is its own fraction field.
#[diagnostic::do_not_recommend]
impl<K: FactoringField> FactoriallyClosed for K {
    type Fractions = K;
    type Residues = K;

    fn prime_divisors(&self, _: &K::Element) -> Result<Vec<K::Element>> {
        Ok(Vec::new())
    }

    fn fraction_field(&self) -> K {
        self.clone()
    }

    fn to_fraction(&self, _: &K, a: &K::Element) -> K::Element {
        a.clone()
    }

    fn split_fraction(&self, a: &K::Element) -> [K::Element; 2] {
        [a.clone(), self.one()]
    }

    fn residue_field(&self, p: &K::Element) -> Result<K> {
        if self.is_zero(p) { Ok(self.clone()) } else { Err(Error::NotPrime(self.format(p))) }
    }

    fn to_residue(&self, _: &K, a: &K::Element) -> K::Element {
        a.clone()
    }

    fn lift_residue(&self, _: &K, a: &K::Element) -> K::Element {
        a.clone()
    }
}

impl FactoriallyClosed for Integers {
    type Fractions = Rationals;
    type Residues = BigPrimeField;

    fn prime_divisors(&self, a: &Integer) -> Result<Vec<Integer>> {
        Ok(a.factor()?.into_iter().map(|(p, _)| p).collect())
    }

    fn fraction_field(&self) -> Rationals {
        Rationals
    }

    fn to_fraction(&self, _: &Rationals, a: &Integer) -> Rational {
        a.clone().into()
    }

    fn split_fraction(&self, a: &Rational) -> [Integer; 2] {
        [a.numerator().clone(), a.denominator().clone()]
    }

    fn residue_field(&self, p: &Integer) -> Result<BigPrimeField> {
        BigPrimeField::new(p.clone())
    }

    fn to_residue(&self, field: &BigPrimeField, a: &Integer) -> Integer {
        a.modulo(field.prime())
    }

    fn lift_residue(&self, _: &BigPrimeField, a: &Integer) -> Integer {
        a.clone()
    }

    fn characteristic_modulo(&self, n: &Integer) -> Result<Integer> {
        Ok(n.abs())
    }
}
