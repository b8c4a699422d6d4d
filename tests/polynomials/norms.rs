//! Seeded norms of absolutely irreducible polynomials, whose absolute factors are known.

use algebra_core::{Domain, Ring, Rng};
use algebra_poly::{FactoringField, Polynomial, PolynomialRing, Univariate};

/// A polynomial g over K\[a\]/(m), and its norm.
pub struct Norm<K: FactoringField> {
    /// In the variables of the norm and, last, in a.
    factor: Polynomial<K>,
    modulus: Univariate<K>,
    pub norm: Polynomial<K>,
}

impl<K: FactoringField> Norm<K> {
    /// Takes g = xᵈ + y·(a + …), which meets Eisenstein's criterion and needs the whole field.
    pub fn new(k: &K, variables: usize, conjugates: u32, degree: u32, seed: u64) -> Self {
        let (rng, ring) =
            (&mut Rng::new(seed), PolynomialRing::anonymous(k.clone(), variables + 1));
        let (x, y, a) = (ring.variable(0), ring.variable(1), ring.variable(variables));
        let modulus = loop {
            let m = (0..conjugates).fold(ring.one(), |m, _| m * &a + rng.signed(9));
            if m.is_irreducible().unwrap() {
                break m;
            }
        };
        let mut g = x.pow(degree) + &y * &a;
        for _ in 0..degree * (degree - 1) {
            let factors = 0..=rng.below((degree - 1).into());
            let term =
                factors.fold(y.clone(), |term, _| term * ring.variable(rng.index(variables)));
            g += &(term * a.pow(rng.below(conjugates.into()) as u32) * rng.signed(9));
        }
        let below = PolynomialRing::anonymous(k.clone(), variables);
        let norm = modulus.resultant(&g, variables).unwrap().to_ring(&below).unwrap();
        Self { factor: g, modulus: Univariate::from_polynomial(&modulus, variables).unwrap(), norm }
    }

    /// Factors the norm, and checks that the result is g with a root of m for a.
    pub fn recover(&self) {
        let [class] = &self.norm.absolute_factors().unwrap()[..] else { panic!("{}", self.norm) };
        assert_eq!((class.conjugates(), class.multiplicity()), (self.modulus.degree(), 1));
        let (field, ring, found) = (class.field(), class.factor().ring(), class.factor());
        let root = found.terms().find(|(_, m)| m[1] == 1 && m.iter().sum::<u32>() == 1).unwrap().0;
        let power = found.terms().find(|(_, m)| m[1] == 0).unwrap().0;
        let root = field.divide(root, power).unwrap();
        let modulus = self.modulus.map_coefficients(field, |c| field.embed(c.clone()));
        assert!(field.is_zero(&modulus.evaluate(&root)));
        let point = [ring.variables(), vec![ring.constant(root)]].concat();
        let g = self.factor.evaluate_in(ring, &point, |c| ring.constant(field.embed(c.clone())));
        assert_eq!(g.unwrap().normalized(), *found);
    }
}
