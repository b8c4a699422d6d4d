//! A domain that is known at run time to be a field, as a [`Field`].

use algebra_core::{Domain, Field, Integer, Rational, Ring, Rng};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct AsField<R>(pub R);

impl<R: Domain> Ring for AsField<R> {
    type Element = R::Element;

    fn zero(&self) -> R::Element {
        self.0.zero()
    }
    fn one(&self) -> R::Element {
        self.0.one()
    }
    fn add(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.0.add(a, b)
    }
    fn sub(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.0.sub(a, b)
    }
    fn neg(&self, a: &R::Element) -> R::Element {
        self.0.neg(a)
    }
    fn mul(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.0.mul(a, b)
    }
    fn is_zero(&self, a: &R::Element) -> bool {
        self.0.is_zero(a)
    }
    fn is_one(&self, a: &R::Element) -> bool {
        self.0.is_one(a)
    }
    fn characteristic(&self) -> Integer {
        self.0.characteristic()
    }
    fn random_element(&self, rng: &mut Rng) -> R::Element {
        self.0.random_element(rng)
    }
    fn integer(&self, n: &Integer) -> R::Element {
        self.0.integer(n)
    }
    fn add_scaled(&self, row: &mut [R::Element], c: &R::Element, values: &[R::Element]) {
        self.0.add_scaled(row, c, values);
    }
    fn dot(&self, a: &[R::Element], b: &[R::Element]) -> R::Element {
        self.0.dot(a, b)
    }
    fn convolve(&self, a: &[R::Element], b: &[R::Element]) -> Option<Vec<R::Element>> {
        self.0.convolve(a, b)
    }
}

impl<R: Domain> Field for AsField<R> {
    fn inverse(&self, a: &R::Element) -> Option<R::Element> {
        self.0.divide(&self.0.one(), a)
    }

    fn order(&self) -> Option<Integer> {
        self.0.field_order()
    }

    fn prime_field_value(&self, a: &R::Element) -> Option<Rational> {
        self.0.as_prime_field_element(a)
    }
}
