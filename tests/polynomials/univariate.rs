//! Dense arithmetic, at sizes on both sides of each change of algorithm.

use algebra_core::{Domain, Integer, Integers, PrimeField, Ring, Rng};
use algebra_poly::Univariate;

fn random<R: Ring>(r: &R, degree: usize, rng: &mut Rng) -> Univariate<R> {
    Univariate::new(r, (0..degree).map(|_| r.random_element(rng)).chain([r.int(5)]).collect())
}

fn division_undoes_multiplication<R: Domain>(r: &R, scale: &R::Element) {
    let rng = &mut Rng::new(0);
    for (m, n) in [(0, 40), (3, 3), (4, 90), (33, 2), (40, 70), (200, 35), (130, 130)] {
        let (a, b) = (random(r, m, rng).scale(scale), random(r, n, rng).scale(scale));
        let (product, x) = (&a * &b, r.int(2));
        assert_eq!(product.evaluate(&x), r.mul(&a.evaluate(&x), &b.evaluate(&x)));
        assert_eq!(product.divide(&b), Ok(Some(a)));
        assert_eq!((product + Univariate::one(r)).divide(&b), Ok(None));
    }
}

#[test]
fn exact_division() {
    division_undoes_multiplication(&Integers, &Integer::from(-3).pow(201));
    for p in [3, 32003, 2_147_483_647] {
        division_undoes_multiplication(&PrimeField::new(p).unwrap(), &1);
    }
}

#[test]
fn powers_and_inverses_modulo_a_polynomial() {
    let (k, rng) = (PrimeField::new(32003).unwrap(), &mut Rng::new(1));
    for degree in [1, 2, 8, 9, 40, 150] {
        let (a, m) = (random(&k, degree + 9, rng), random(&k, degree, rng));
        assert_eq!(a.pow_mod(&11.into(), &m), a.pow(11).remainder(&m));
        let inverse = a.inverse_mod(&m).unwrap().unwrap();
        assert!((inverse * a).remainder(&m).unwrap().is_one());
    }
}

#[test]
fn a_resultant_is_a_product_over_roots() {
    let rng = &mut Rng::new(2);
    for (count, degree) in [(1, 4), (3, 3), (4, 9), (7, 2), (5, 0)] {
        let roots: Vec<_> = (0..count).map(|_| Integers.random_element(rng)).collect();
        let linear = |x: &Integer| Univariate::new(&Integers, vec![-x, Integer::ONE]);
        let f = roots.iter().fold(Univariate::one(&Integers), |f, x| f * linear(x));
        let g = random(&Integers, degree, rng);
        let expected = roots.iter().fold(Integer::ONE, |product, x| product * g.evaluate(x));
        assert_eq!(f.resultant(&g), Ok(expected));
    }
}
