//! The traits of a [`Tower`], each handed to its top level.

use algebra_core::{Field, Integer, PrimeFieldModel, Rational, Result, Ring, Rng};

use super::{Level, Tower, TowerElement, Value, mismatch};
use crate::domains::{Factors, factor_over};
use crate::{Element, FactoringField, Model, PerfectField, Polynomial};

/// Evaluates `$body` with `$k` the top level. `$inner` views an element of the tower as one of
/// `$k`, and `$outer` is its inverse.
macro_rules! at_top {
    ($tower:expr, |$k:ident, $inner:pat_param, $outer:pat_param| $body:expr) => {
        match &$tower.0 {
            Level::Ground($k) => at_top!(@ Ground, K, $inner, $outer, $body),
            Level::Functions($k) => {
                at_top!(@ Functions, crate::RationalFunctions<Tower<K>>, $inner, $outer, $body)
            }
            Level::Extension($k) => {
                at_top!(@ Extension, crate::AlgebraicExtension<Tower<K>>, $inner, $outer, $body)
            }
        }
    };
    (@ $Variant:ident, $Top:ty, $inner:pat_param, $outer:pat_param, $body:expr) => {{
        #[inline]
        fn view<K: PerfectField>(a: &TowerElement<K>) -> &Element<$Top> {
            if let Value::$Variant(a) = &a.0 { a } else { mismatch() }
        }
        #[allow(clippy::useless_conversion)]
        let ($inner, $outer) = (view::<K>, |a: Element<$Top>| TowerElement::<K>(Value::$Variant(a.into())));
        $body
    }};
}

impl<K: PerfectField> Ring for Tower<K> {
    type Element = TowerElement<K>;

    fn zero(&self) -> Self::Element {
        at_top!(self, |k, _, outer| outer(k.zero()))
    }
    fn one(&self) -> Self::Element {
        at_top!(self, |k, _, outer| outer(k.one()))
    }
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        at_top!(self, |k, inner, outer| outer(k.add(inner(a), inner(b))))
    }
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        at_top!(self, |k, inner, outer| outer(k.sub(inner(a), inner(b))))
    }
    fn neg(&self, a: &Self::Element) -> Self::Element {
        at_top!(self, |k, inner, outer| outer(k.neg(inner(a))))
    }
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        at_top!(self, |k, inner, outer| outer(k.mul(inner(a), inner(b))))
    }
    fn is_zero(&self, a: &Self::Element) -> bool {
        at_top!(self, |k, inner, _| k.is_zero(inner(a)))
    }
    fn is_one(&self, a: &Self::Element) -> bool {
        at_top!(self, |k, inner, _| k.is_one(inner(a)))
    }
    fn characteristic(&self) -> Integer {
        at_top!(self, |k, _, _| k.characteristic())
    }
    fn random_element(&self, rng: &mut Rng) -> Self::Element {
        at_top!(self, |k, _, outer| outer(k.random_element(rng)))
    }
    fn integer(&self, n: &Integer) -> Self::Element {
        at_top!(self, |k, _, outer| outer(k.integer(n)))
    }
    fn format(&self, a: &Self::Element) -> String {
        at_top!(self, |k, inner, _| k.format(inner(a)))
    }
    fn named_elements(&self) -> Vec<(String, Self::Element)> {
        at_top!(self, |k, _, outer| {
            k.named_elements().into_iter().map(|(name, a)| (name, outer(a))).collect()
        })
    }
    #[inline]
    fn add_product(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        match (&self.0, &mut sum.0, &a.0, &b.0) {
            (Level::Ground(k), Value::Ground(sum), Value::Ground(a), Value::Ground(b)) => {
                k.add_product(sum, a, b);
            }
            (
                Level::Extension(k),
                Value::Extension(sum),
                Value::Extension(a),
                Value::Extension(b),
            ) => {
                k.add_product(sum, a, b);
            }
            _ => *sum = self.add(sum, &self.mul(a, b)),
        }
    }
}

impl<K: PerfectField> Field for Tower<K> {
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element> {
        at_top!(self, |k, inner, outer| k.inverse(inner(a)).map(outer))
    }
    fn order(&self) -> Option<Integer> {
        at_top!(self, |k, _, _| k.order())
    }
    fn prime_field_model(&self) -> Option<PrimeFieldModel<'_, Self::Element>> {
        self.base().and_then(|_| Model::over_prime_field(self))
    }
    fn prime_field_value(&self, a: &Self::Element) -> Option<Rational> {
        at_top!(self, |k, inner, _| k.prime_field_value(inner(a)))
    }
    fn rational(&self, value: &Rational) -> Option<Self::Element> {
        at_top!(self, |k, _, outer| k.rational(value).map(outer))
    }
}

impl<K: PerfectField> FactoringField for Tower<K> {
    type Ground = K;

    // Kept out of line, so that crates share one compiled copy.
    #[inline(never)]
    fn irreducible_factors(f: &Polynomial<Self>) -> Result<Factors<Self>> {
        at_top!(f.ring().coefficients(), |k, inner, outer| {
            factor_over(f, k.clone(), |c| inner(c).clone(), |c| outer(c.clone()))
        })
    }

    fn model(&self) -> Model<Self> {
        at_top!(self, |k, _, outer| {
            let Model { ring, relations, generators } = k.model();
            Model::new(ring, relations, generators.into_iter().map(outer).collect())
        })
    }

    fn to_model(&self, model: &Model<Self>, a: &Self::Element) -> [Polynomial<K>; 2] {
        // Each of the three levels looks only at the ring of the model.
        at_top!(self, |k, inner, _| {
            k.to_model(&Model::new(model.ring.clone(), Vec::new(), Vec::new()), inner(a))
        })
    }

    fn embed_ground(&self, c: &K::Element) -> Self::Element {
        at_top!(self, |k, _, outer| outer(k.embed_ground(c)))
    }
}
