//! An extension of any finite field, as polynomials modulo a random irreducible one.

use std::sync::Arc;

use algebra_core::runtime::or_unwind;
use algebra_core::{Field, Integer, Result, Ring, Rng};

use super::ladder::Overfield;
use crate::Univariate;
use crate::factor::finite::{random_irreducible, random_polynomial};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Extension<K: Field> {
    modulus: Arc<Univariate<K>>,
    order: Integer,
}

impl<K: Field> Extension<K> {
    /// The extension of this degree of the field k, which has `order` elements.
    pub fn new(k: &K, order: &Integer, degree: usize) -> Result<Self> {
        let modulus = random_irreducible(k, order, degree, &mut Rng::new(0))?.into();
        Ok(Self { modulus, order: order.pow(degree as u32) })
    }

    fn base(&self) -> &K {
        self.modulus.ring()
    }

    fn residue(&self, a: &Univariate<K>) -> Univariate<K> {
        or_unwind(a.div_rem_monic(&self.modulus)).1
    }
}

impl<K: Field> Ring for Extension<K> {
    type Element = Univariate<K>;

    fn zero(&self) -> Univariate<K> {
        Univariate::zero(self.base())
    }
    fn one(&self) -> Univariate<K> {
        Univariate::one(self.base())
    }
    fn add(&self, a: &Univariate<K>, b: &Univariate<K>) -> Univariate<K> {
        a + b
    }
    fn sub(&self, a: &Univariate<K>, b: &Univariate<K>) -> Univariate<K> {
        a - b
    }
    fn neg(&self, a: &Univariate<K>) -> Univariate<K> {
        -a
    }
    fn mul(&self, a: &Univariate<K>, b: &Univariate<K>) -> Univariate<K> {
        self.residue(&(a * b))
    }
    fn is_zero(&self, a: &Univariate<K>) -> bool {
        a.is_zero()
    }
    fn is_one(&self, a: &Univariate<K>) -> bool {
        a.is_one()
    }
    fn characteristic(&self) -> Integer {
        self.base().characteristic()
    }
    fn random_element(&self, rng: &mut Rng) -> Univariate<K> {
        random_polynomial(self.base(), self.modulus.degree(), rng)
    }
    fn integer(&self, n: &Integer) -> Univariate<K> {
        self.embed(&self.base().integer(n))
    }
    fn dot(&self, a: &[Univariate<K>], b: &[Univariate<K>]) -> Univariate<K> {
        let k = self.base();
        let mut sum = vec![k.zero(); 2 * self.modulus.degree()];
        for (a, b) in a.iter().zip(b) {
            for (i, c) in a.coefficients().iter().enumerate() {
                k.add_scaled(&mut sum[i..], c, b.coefficients());
            }
        }
        self.residue(&Univariate::new(k, sum))
    }
}

impl<K: Field> Field for Extension<K> {
    fn inverse(&self, a: &Univariate<K>) -> Option<Univariate<K>> {
        or_unwind(a.inverse_mod(&self.modulus))
    }

    fn order(&self) -> Option<Integer> {
        Some(self.order.clone())
    }
}

impl<K: Field> Overfield<K> for Extension<K> {
    fn embed(&self, c: &K::Element) -> Univariate<K> {
        Univariate::constant(self.base(), c.clone())
    }

    fn project(&self, a: &Univariate<K>) -> K::Element {
        a.coefficient(0)
    }
}
