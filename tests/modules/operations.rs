//! The operations on M/N, on small modules whose answers are known.

use lasker::prelude::*;
use lasker::{Error, RationalFunctions};

use crate::modules::{assert_primes, assert_same, ideal, module, ring};

#[test]
fn results_stay_inside_the_ambient_module() {
    for order in [Order::GrevLex, Order::Lex] {
        let s = ring(Integers, "x y").with_order(order).unwrap();
        // M/N is S/(2x²) ⊕ S, and the third generator of M is needless.
        let (n, m) = (module(&s, "2*x^3, 0"), module(&s, "x, 0; 0, y; x*y, y"));
        let quotient = Subquotient::new(&n, &m).unwrap();
        assert_eq!(quotient.presentation().unwrap().generators().len(), 2);
        assert_same(&quotient.quotient(&ideal(&s, "x")).unwrap(), &module(&s, "2*x^2, 0"));
        let (saturation, exponent) = quotient.saturation_with_exponent(&ideal(&s, "x")).unwrap();
        assert_same(&saturation, &module(&s, "2*x, 0"));
        assert_eq!(exponent, 2);
        assert_same(&quotient.torsion().unwrap(), &module(&s, "x, 0"));
        assert!(quotient.annihilator().unwrap().is_zero());
        assert_eq!(quotient.dimension().unwrap(), Some(3));
        let primes = ["0", "2", "x"].map(|text| ideal(&s, text));
        assert_primes(&quotient.associated_primes().unwrap(), &primes);

        let matrix = quotient.presentation().unwrap().matrix();
        let presented = Subquotient::from_matrix(&s, &matrix).unwrap();
        assert_primes(&presented.associated_primes().unwrap(), &primes);
    }
}

#[test]
fn the_zero_module_has_no_components() {
    let s = ring(Integers, "x");
    for [n, m] in [["x, 2; 0, 3", "x, -1; 0, 3"], ["0, 0", "0, 0"], ["1, x; 0, 1", "1, 0; 0, 1"]] {
        let quotient = Subquotient::new(&module(&s, n), &module(&s, m)).unwrap();
        assert!(quotient.is_zero().unwrap() && !quotient.is_primary().unwrap());
        assert!(quotient.primary_decomposition().unwrap().is_empty());
        assert!(quotient.minimal_primes().unwrap().is_empty());
        assert!(quotient.quasi_primary_components().unwrap().components().is_empty());
        assert!(quotient.annihilator().unwrap().is_whole().unwrap());
        assert_eq!(quotient.dimension().unwrap(), None);
        assert_same(&quotient.torsion().unwrap(), quotient.ambient());
        assert_same(&quotient.saturation(&ideal(&s, "x")).unwrap(), quotient.ambient());
    }
}

#[test]
fn errors_name_the_generator() {
    let s = ring(Integers, "x");
    let outside = Subquotient::new(&module(&s, "x, 0; 1, 1"), &module(&s, "x, 0; 0, 1"));
    assert_eq!(outside.unwrap_err(), Error::NotInside { index: 1 });
    let rows = ["x, 0", "1, 1", "2"].map(|row| s.parse_list(row).unwrap());
    let ragged = Subquotient::from_matrix(&s, &rows).unwrap_err();
    assert_eq!(ragged, Error::VectorLength { index: 2, expected: 2, found: 1 });
    let ranks = Subquotient::new(&module(&s, "x"), &module(&s, "x, 0"));
    assert_eq!(ranks.unwrap_err(), Error::RingMismatch);
}

#[test]
fn a_quotient_ring_adds_its_relations() {
    // Over ℤ[√−5], the ideal 𝔭 = (2, 1 + x) is invertible, so 𝔭/6𝔭 has the primes of (6).
    let s = ring(Integers, "x");
    let (n, m) = (module(&s, "12; 6 + 6*x"), module(&s, "2; 1 + x"));
    let quotient = Subquotient::modulo(&n, &m, &ideal(&s, "x^2 + 5")).unwrap();
    let primes = ["2, x + 1", "3, x + 1", "3, x - 1"].map(|text| ideal(&s, text));
    assert_primes(&quotient.associated_primes().unwrap(), &primes);
}

#[test]
fn an_imperfect_field_of_functions_will_do() {
    let field = RationalFunctions::new(PrimeField::new(2).unwrap(), ["u"]).unwrap();
    let s = ring(field, "x y");
    let n = module(&s, "x^3 + u*x, 0; x*y^2 + u*x, 0; 0, y^2");
    let quotient = Subquotient::new(&n, &module(&s, "x, 0; 0, y")).unwrap();
    let primes = ["y", "x + y, y^2 + u"].map(|text| ideal(&s, text));
    assert_primes(&quotient.associated_primes().unwrap(), &primes);
}

#[test]
fn a_basis_is_the_same_when_it_is_taken() {
    let s = ring(Integers, "x y");
    let fresh = || module(&s, "2*x, y; 3*y, x; y, 2");
    let (kept, basis) = (fresh(), fresh().groebner_basis().unwrap());
    assert!(basis.len() > 2);
    for n in [fresh(), kept.clone(), fresh().reduced().unwrap()] {
        assert_eq!(n.into_groebner_basis().unwrap(), basis);
    }
    assert_eq!(kept.groebner_basis().unwrap(), basis);
}
