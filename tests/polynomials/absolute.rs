//! Absolute factorization.

use algebra_core::{Error, PrimeField, Rationals};
use algebra_poly::{AlgebraicExtension, FactoringField, PolynomialRing, RationalFunctions};

use crate::polynomials::norms::Norm;

/// The number of conjugates and the multiplicity of each class, after checking that its factor
/// divides its norm and has the right share of the degree.
fn classes<K: FactoringField>(k: &K, text: &str) -> Vec<(usize, u32)> {
    let f = PolynomialRing::new(k.clone(), ["x", "y", "z"]).unwrap().parse(text).unwrap();
    let (mut product, mut shape) = (f.ring().one(), Vec::new());
    for class in f.absolute_factors().unwrap() {
        let (g, norm) = (class.factor(), class.norm());
        let above = norm.map_coefficients(g.ring(), |c| class.field().embed(c.clone()));
        assert!(above.divide(g).unwrap().is_some(), "{class}");
        assert_eq!(g.degree() * class.conjugates() as u32, norm.degree(), "{class}");
        product *= &norm.pow(class.multiplicity());
        shape.push((class.conjugates(), class.multiplicity()));
    }
    assert_eq!(product, f.normalized());
    shape.sort_unstable();
    shape
}

#[test]
fn eleven_factors_in_four_classes() {
    assert_eq!(classes(&Rationals, "x^2 + y^2"), [(2, 1)]);
    let text = "(x^2 + y^2) * (x^3 - 2*y^3)^2 * (x^4 + y^4 + z^4) * (x^2 - 2*(y + z^2)^2)";
    assert_eq!(classes(&Rationals, text), [(1, 1), (2, 1), (2, 1), (3, 2)]);
}

#[test]
fn special_shapes() {
    assert_eq!(classes(&Rationals, "7"), []);
    assert_eq!(classes(&Rationals, "3 * x^2 * (y^5 - y - 1)"), [(1, 2), (5, 1)]);
    assert_eq!(classes(&Rationals, "x^4*y^2 - 2*z^6"), [(2, 1)]);
    assert_eq!(classes(&Rationals, "x^2 + y^2 + 1"), [(1, 1)]);
    assert_eq!(classes(&Rationals, "(x + y + z)^3 - 2"), [(3, 1)]);
    assert_eq!(classes(&Rationals, "x^3 + 2*y^3 + 4*z^3 - 6*x*y*z"), [(3, 1)]);
    // No coefficient of x + √2·y + √3·z generates the whole field.
    assert_eq!(classes(&Rationals, "(x^2 + 2*y^2 - 3*z^2)^2 - 8*x^2*y^2"), [(4, 1)]);
    let ring = PolynomialRing::new(Rationals, ["a", "b"]).unwrap();
    assert!(ring.zero().absolute_factors().is_err());
    let class = ring.parse("a^2 + b^2").unwrap().absolute_factors().unwrap().remove(0);
    assert_eq!(class.field().minimal_polynomial().to_string(), "c^2 + 1");
    for (text, expected) in [("a^2 + b^2", false), ("a^2 + b^2 - 1", true), ("a*b", false)] {
        assert_eq!(ring.parse(text).unwrap().is_absolutely_irreducible(), Ok(expected));
    }
}

#[test]
fn norms_are_recovered() {
    for (seed, (variables, conjugates, degree)) in
        (0..).zip([(2, 2, 1), (2, 2, 5), (2, 3, 3), (2, 6, 2), (3, 2, 3), (3, 4, 2), (4, 3, 2)])
    {
        Norm::new(&Rationals, variables, conjugates, degree, seed).recover();
        for p in [2, 3, 32003] {
            Norm::new(&PrimeField::new(p).unwrap(), variables, conjugates, degree, seed).recover();
        }
    }
}

#[test]
fn other_fields() {
    let gaussian = AlgebraicExtension::from_coefficients(Rationals, "i", [1, 0, 1].map(Into::into));
    let text = "(x^2 + y^2) * ((x + i*z)^2 - 3*y^2) * (x^2 + i*y^2 + 1)";
    assert_eq!(classes(&gaussian.unwrap(), text), [(1, 1), (1, 1), (1, 1), (2, 1)]);

    let functions = |p| RationalFunctions::new(PrimeField::new(p).unwrap(), ["t"]).unwrap();
    assert_eq!(classes(&functions(101), "(x + 1)^2 - t*(y + z)^2"), [(2, 1)]);
    let inseparable = PolynomialRing::new(functions(2), ["x"]).unwrap().parse("x^2 - t").unwrap();
    assert!(matches!(inseparable.absolute_factors(), Err(Error::Precondition(_))));
}
