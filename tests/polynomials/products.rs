//! Seeded products, whose factors and greatest common divisors are known by construction.

use std::ops::Range;
use std::time::Duration;

use algebra_core::{Options, Ring, Rng};
use algebra_poly::{FactoriallyClosed, Order, Polynomial, PolynomialRing};

/// A sum of at most `terms` random terms of at most this degree.
pub fn random<R: Ring>(
    ring: &PolynomialRing<R>,
    terms: usize,
    degree: usize,
    rng: &mut Rng,
) -> Polynomial<R> {
    let term = |_| {
        let mut m = vec![0; ring.variable_count()];
        (0..rng.index(degree + 1)).for_each(|_| m[rng.index(ring.variable_count())] += 1);
        (ring.coefficients().random_element(rng), m)
    };
    ring.polynomial((0..terms).map(term)).unwrap()
}

/// An absolutely irreducible polynomial of this degree in two variables or more: one that meets
/// Eisenstein's criterion at y, after a change of coordinates.
pub fn irreducible<R: Ring>(
    ring: &PolynomialRing<R>,
    terms: usize,
    degree: usize,
    rng: &mut Rng,
) -> Polynomial<R> {
    let (n, r) = (ring.variable_count(), ring.coefficients());
    let i = rng.index(n);
    let j = (i + 1 + rng.index(n - 1)) % n;
    let (x, y, tail) = (ring.variable(i), ring.variable(j), random(ring, terms, degree - 1, rng));
    let f = x.pow(degree as u32) + &y * (&tail - ring.constant(tail.constant_term()) + 1);
    let shift = x.scale(&r.random_element(rng)) + ring.constant(r.random_element(rng));
    if rng.below(2) == 0 { f } else { f.substitute(j, &(y + shift)).unwrap() }
}

/// Checks `factor`, `squarefree_decomposition` and `gcd` on one product for each seed.
pub fn check<R: FactoriallyClosed>(r: R, seeds: Range<u64>) {
    for seed in seeds {
        let rng = &mut Rng::new(seed);
        let n = 1 + rng.index(5);
        let order = if rng.below(3) == 0 { Order::Lex } else { Order::GrevLex };
        let ring = PolynomialRing::anonymous(r.clone(), n).with_order(order).unwrap();
        let options = Options::new().with_seed(seed).with_timeout(Duration::from_secs(60));
        let outcome = options.run(|| {
            let (mut f, mut expected) = (ring.one(), Vec::<(Polynomial<R>, u32)>::new());
            for _ in 0..1 + rng.index(3) {
                let (terms, degree) =
                    (2 + rng.index(4), 1 + rng.index(if n == 1 { 12 } else { 4 }));
                let (g, parts) = if n > 1 && rng.below(2) == 0 {
                    let g = irreducible(&ring, terms, degree, rng).primitive_part();
                    (g.clone(), vec![(g, 1)])
                } else {
                    let (g, stride) = (random(&ring, terms, degree, rng), 1 + rng.index(5) / 2);
                    let g = g.substitute(0, &ring.variable(0).pow(stride as u32))?;
                    let g = if g.is_zero() { ring.one() } else { g };
                    (g.clone(), g.factor()?.into_factors())
                };
                let power = [1, 1, 1, 2, 3][rng.index(5)];
                f *= &g.pow(power);
                for (h, e) in parts {
                    match expected.iter_mut().find(|(known, _)| *known == h) {
                        Some((_, multiplicity)) => *multiplicity += e * power,
                        None => expected.push((h, e * power)),
                    }
                }
            }
            let found = f.factor()?;
            assert_eq!(found.expand(), f, "seed {seed}");
            assert_eq!(found.factors().len(), expected.len(), "seed {seed}: {found}");
            assert!(expected.iter().all(|g| found.factors().contains(g)), "seed {seed}: {found}");

            let parts = f.squarefree_decomposition()?;
            assert_eq!(parts.expand(), f, "seed {seed}");
            for (part, e) in parts.factors() {
                let members = expected.iter().filter(|(_, multiplicity)| multiplicity == e);
                let product = members.fold(ring.one(), |product, (g, _)| product * g);
                assert_eq!(*part, product.normalized(), "seed {seed}");
            }

            let (mut a, mut b, mut gcd) = (ring.one(), ring.one(), ring.one());
            for (g, e) in &expected {
                let [i, j] = [(); 2].map(|()| rng.below(u64::from(*e) + 1) as u32);
                (a, b, gcd) = (a * g.pow(i), b * g.pow(j), gcd * g.pow(i.min(j)));
            }
            assert_eq!(a.gcd(&b)?, gcd.normalized(), "seed {seed}");
            Ok(())
        });
        assert_eq!(outcome, Ok(()), "seed {seed}");
    }
}
