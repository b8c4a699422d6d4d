//! Geometric components.

use algebra_core::{PrimeField, Rationals};
use algebra_decomp::{AbsolutePrimes, Radical};
use algebra_groebner::Ideal;
use algebra_poly::{FactoringField, PolynomialRing};

/// The number of conjugates in each class. Read in K\[x, y, z, a\], each prime must be a prime over
/// its contraction whose conjugates make up the whole degree of that.
fn conjugates<K: FactoringField>(k: K, text: &str) -> Vec<usize> {
    let ring = PolynomialRing::new(k.clone(), ["x", "y", "z"]).unwrap();
    let wide = PolynomialRing::new(k, ["x", "y", "z", "a"]).unwrap();
    let mut counts = Vec::new();
    for class in Ideal::parse(&ring, text).unwrap().absolute_primes().unwrap() {
        let texts = class.prime().generators().iter().map(ToString::to_string);
        let texts = texts.chain([class.field().minimal_polynomial().to_string()]);
        let above = Ideal::parse(&wide, &texts.collect::<Vec<_>>().join(", ")).unwrap();
        let below = class.contraction();
        assert!(above.is_prime().unwrap(), "{above}");
        assert_eq!((above.dimension(), above.degree()), (below.dimension(), below.degree()));
        assert!(
            below.generators().iter().all(|f| above.contains(&f.to_ring(&wide).unwrap()).unwrap())
        );
        counts.push(class.conjugates());
    }
    counts
}

#[test]
fn over_the_rationals() {
    for (text, expected) in [
        ("1", &[][..]),
        ("0", &[1]),
        ("x^2 + z, y^2 - z", &[2]),
        ("x^2 - 2, y^2 - 3, z", &[4]),
        ("x^2 - 2, y^2 - 8, z^3 - x", &[6, 6]),
        ("x^2 + y^2 + z^2, x*y - 1", &[1]),
        ("x^2 - z, y^2 - z - 1", &[1]),
        ("x^3 - 2*y^3, z^2 + y^2", &[6]),
        ("z * (x^2 + y^2)^2, z * (z - 1)", &[1, 2]),
    ] {
        assert_eq!(conjugates(Rationals, text), expected, "{text}");
    }
}

#[test]
fn over_finite_fields() {
    for (p, text, expected) in [
        (3, "x^2 + z, y^2 - z", &[2][..]),
        (5, "x^2 + z, y^2 - z", &[1, 1]),
        (2, "x^2 + x + 1, y^3 + y + 1, z", &[6]),
        // Here z is independent, but not separating.
        (2, "x^2 - z, y^2 + x*y + z", &[2]),
        (3, "x^3 - z, y^2 + 1", &[2]),
    ] {
        assert_eq!(conjugates(PrimeField::new(p).unwrap(), text), expected, "{text}");
    }
}
