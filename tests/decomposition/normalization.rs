//! Normalization, on rings whose closures are known.

use algebra_core::{Domain, Error, Integers, PrimeField, Rationals};
use algebra_decomp::{Normalization, Normalize};
use algebra_groebner::Ideal;
use algebra_poly::{FactoriallyClosed, Order, Polynomial, PolynomialRing};

fn ideal<R: Domain>(r: R, names: &str, text: &str) -> Ideal<R> {
    Ideal::parse(&PolynomialRing::new(r, names.split(' ')).unwrap(), text).unwrap()
}

#[track_caller]
fn assert_is(found: Ideal<Rationals>, text: &str) {
    assert!(found.equals(&Ideal::parse(found.ring(), text).unwrap()).unwrap(), "{found}");
}

/// The ring is normal, the map has the prime as its kernel, and each variable is its fraction.
fn check<R: FactoriallyClosed>(closure: &Normalization<R>) {
    let (relations, target) = (closure.relations(), closure.ring());
    assert!(relations.is_normal().unwrap());
    let kernel = relations.kernel(closure.prime().ring(), closure.images()).unwrap();
    assert!(kernel.equals(closure.prime()).unwrap());
    let image = |f: &Polynomial<R>| {
        f.evaluate_in(target, closure.images(), |c| target.constant(c.clone())).unwrap()
    };
    for (t, numerator) in target.variables().iter().zip(closure.preimages()) {
        assert!(
            relations.contains(&(t * image(closure.denominator()) - image(numerator))).unwrap()
        );
    }
}

#[test]
fn the_cusp_is_the_image_of_a_line() {
    let cusp = ideal(Rationals, "x y", "x^2 - y^3").with_order(Order::Lex).unwrap();
    let [closure] = &cusp.normalization().unwrap()[..] else { panic!("one component") };
    check(closure);
    assert_eq!((closure.ring().variable_count(), closure.numerators().len()), (1, 2));
    assert!(closure.relations().is_zero() && !cusp.is_normal().unwrap());
    assert_is(cusp.conductor().unwrap(), "x, y");
}

/// The conductor of k\[tᵃ, tᵇ\] has colength (a − 1)(b − 1)/2, in every characteristic.
#[test]
fn monomial_curves_have_the_gaps_of_their_semigroups() {
    for p in [2, 3, 32003] {
        for (a, b) in [(2, 7), (3, 4), (3, 8), (4, 9), (5, 6)] {
            let curve =
                ideal(PrimeField::new(p).unwrap(), "t1 y", &format!("(t1 + y^2)^{a} - y^{b}"));
            assert_eq!(
                curve.conductor().unwrap().degree().unwrap(),
                ((a - 1) * (b - 1) / 2).into()
            );
            check(&curve.normalization().unwrap()[0]);
        }
    }
}

#[test]
fn the_loci_differ() {
    let cone = ideal(Rationals, "x y z", "x*y - z^2");
    assert!(cone.is_normal().unwrap());
    assert_is(cone.singular_locus().unwrap(), "x, y, z");
    assert_is(cone.non_normal_locus().unwrap(), "1");

    let umbrella = ideal(Rationals, "x y z", "x^2 - y^2*z");
    assert_is(umbrella.non_normal_locus().unwrap(), "x, y");
    assert_eq!(umbrella.normalization().unwrap()[0].ring().variable_count(), 2);

    // Regular in codimension 1, but not Cohen–Macaulay.
    let quartic = ideal(Rationals, "a b c d", "a*d - b*c, a^2*c - b^3, b*d^2 - c^3, a*c^2 - b^2*d");
    assert_is(quartic.conductor().unwrap(), "a, b, c, d");
    check(&quartic.normalization().unwrap()[0]);
}

#[test]
fn components_are_pulled_apart() {
    let tangent = ideal(Rationals, "x y", "y*(y - x^2)");
    assert_eq!(tangent.normalization().unwrap().len(), 2);
    assert_is(tangent.conductor().unwrap(), "y, x^2");
    assert_is(tangent.non_normal_locus().unwrap(), "x, y");
    let plane_and_line = ideal(Rationals, "x y z", "x*y, x*z");
    assert!(!plane_and_line.is_normal().unwrap());
    assert_is(plane_and_line.singular_locus().unwrap(), "x, y, z");
    for text in ["x*(x - 1), x*y", "0", "1", "x^2 + 1, y"] {
        let smooth = ideal(Rationals, "x y", text);
        assert!(smooth.is_normal().unwrap());
        smooth.normalization().unwrap().iter().for_each(check);
        assert_is(smooth.conductor().unwrap(), "1");
        assert_is(smooth.singular_locus().unwrap(), "1");
    }
}

#[test]
fn other_rings_are_refused_with_the_reason() {
    let says =
        |result, word| matches!(result, Err(Error::Precondition(why)) if str::contains(&why, word));
    assert!(says(ideal(Rationals, "x y", "x^2, x*y").is_normal(), "x is nilpotent"));
    assert!(says(ideal(Integers, "x", "x^2 - 5").is_normal(), "needs a field"));
}
