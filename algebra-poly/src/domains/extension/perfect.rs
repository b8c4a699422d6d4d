//! An extension that is finite or of characteristic 0, seen as a perfect field, so that
//! multivariate polynomials factor over it by lifting.

use algebra_core::{Field, Integer, Rational, Result, Ring, Rng};

use super::AlgebraicExtension;
use super::factor::distinct_factors;
use crate::{Element, FactoringField, PerfectField, PolynomialRing, Univariate};

#[derive(Clone, Debug, PartialEq)]
pub struct Perfect<K: FactoringField>(pub AlgebraicExtension<K>);

macro_rules! forward {
    ($($method:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {$(
        fn $method(&self, $($argument: $type),*) -> $result {
            self.0.$method($($argument),*)
        }
    )*};
}

impl<K: FactoringField> Ring for Perfect<K> {
    type Element = Element<AlgebraicExtension<K>>;

    forward! {
        zero() -> Self::Element;
        one() -> Self::Element;
        add(a: &Self::Element, b: &Self::Element) -> Self::Element;
        neg(a: &Self::Element) -> Self::Element;
        mul(a: &Self::Element, b: &Self::Element) -> Self::Element;
        is_zero(a: &Self::Element) -> bool;
        is_one(a: &Self::Element) -> bool;
        characteristic() -> Integer;
        random_element(rng: &mut Rng) -> Self::Element;
        integer(n: &Integer) -> Self::Element;
        add_product(sum: &mut Self::Element, a: &Self::Element, b: &Self::Element) -> ();
        dot(a: &[Self::Element], b: &[Self::Element]) -> Self::Element;
    }
}

impl<K: FactoringField> Field for Perfect<K> {
    forward! {
        inverse(a: &Self::Element) -> Option<Self::Element>;
        order() -> Option<Integer>;
        prime_field_value(a: &Self::Element) -> Option<Rational>;
        rational(value: &Rational) -> Option<Self::Element>;
    }
}

impl<K: FactoringField> PerfectField for Perfect<K> {
    fn factor_squarefree(&self, f: &[Self::Element]) -> Result<Vec<Vec<Self::Element>>> {
        if self.order().is_some() {
            return crate::factor::fields::factor_squarefree(self, f);
        }
        let ring = PolynomialRing::anonymous(self.0.clone(), 1);
        let factors =
            distinct_factors(&Univariate::new(&self.0, f.to_vec()).to_polynomial(&ring, 0)?)?;
        factors.iter().map(|g| Ok(Univariate::from_polynomial(g, 0)?.into_coefficients())).collect()
    }
}
