//! A field that is known at run time to be finite or of characteristic 0, as a [`PerfectField`].

use algebra_core::{Field, Integer, Rational, Result, Ring, Rng};
use algebra_poly::{FactoringField, PerfectField, Polynomial, PolynomialRing, Univariate};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Perfect<K>(pub K);

macro_rules! forward {
    ($($method:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {$(
        fn $method(&self, $($argument: $type),*) -> $result {
            self.0.$method($($argument),*)
        }
    )*};
}

impl<K: FactoringField> Ring for Perfect<K> {
    type Element = K::Element;

    forward! {
        zero() -> K::Element;
        one() -> K::Element;
        add(a: &K::Element, b: &K::Element) -> K::Element;
        sub(a: &K::Element, b: &K::Element) -> K::Element;
        neg(a: &K::Element) -> K::Element;
        mul(a: &K::Element, b: &K::Element) -> K::Element;
        is_zero(a: &K::Element) -> bool;
        is_one(a: &K::Element) -> bool;
        characteristic() -> Integer;
        random_element(rng: &mut Rng) -> K::Element;
        integer(n: &Integer) -> K::Element;
        format(a: &K::Element) -> String;
        add_product(sum: &mut K::Element, a: &K::Element, b: &K::Element) -> ();
        dot(a: &[K::Element], b: &[K::Element]) -> K::Element;
    }
}

impl<K: FactoringField> Field for Perfect<K> {
    forward! {
        inverse(a: &K::Element) -> Option<K::Element>;
        order() -> Option<Integer>;
        prime_field_value(a: &K::Element) -> Option<Rational>;
        rational(value: &Rational) -> Option<K::Element>;
    }
}

impl<K: FactoringField> PerfectField for Perfect<K> {
    fn factor_squarefree(&self, f: &[K::Element]) -> Result<Vec<Vec<K::Element>>> {
        let ring = PolynomialRing::anonymous(self.0.clone(), 1);
        let f = Univariate::new(&self.0, f.to_vec()).to_polynomial(&ring, 0)?;
        let dense = |(g, _): &(_, u32)| Ok(Univariate::from_polynomial(g, 0)?.into_coefficients());
        K::irreducible_factors(&f)?.iter().map(dense).collect()
    }

    fn factor_polynomial(f: &Polynomial<Self>) -> Result<Vec<(Polynomial<Self>, u32)>> {
        let ring = f.ring().with_coefficients(f.ring().coefficients().0.clone());
        let factors = K::irreducible_factors(&f.map_coefficients(&ring, Clone::clone))?;
        Ok(factors.iter().map(|(g, e)| (g.map_coefficients(f.ring(), Clone::clone), *e)).collect())
    }
}
