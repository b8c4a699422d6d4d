//! Every construction obeys its laws, and the law kit catches wrong factors.

use lasker::*;

use crate::domains::{gf, ideal, polynomial};

ring_laws!(integers, Integers, [FactoriallyClosed]);
ring_laws!(rationals, Rationals, [PerfectField, FactoriallyClosed]);
ring_laws!(word_field, gf(7), [PerfectField]);
ring_laws!(big_field, BigPrimeField::new(i128::MAX.into()).unwrap(), [PerfectField]);
ring_laws!(fractions, Fractions::new(Integers), [FactoringField]);
ring_laws!(local, Localization::new(Integers, 6.into()).unwrap(), [FactoriallyClosed]);
ring_laws!(machine_integers, NumIntegers::<i128>::new(), [FactoriallyClosed]);
ring_laws!(polynomials, PolynomialRing::anonymous(Integers, 2), [Ring, Domain]);
ring_laws!(line, gf3_t(), [Ring, Domain, EuclideanDomain, FactoriallyClosed]);
ring_laws!(residues, Residues::new(Integers, 360.into()), [Ring]);
ring_laws!(zero_ring, Residues::new(Integers, 1.into()), [Ring]);
ring_laws!(truncated, Residues::new(gf3_t(), gf3_t().variable().pow(3)), [Ring]);
ring_laws!(local_residues, modulo_12_at_2(), [Ring]);
ring_laws!(
    functions,
    RationalFunctions::new(gf(2), ["s", "t"]).unwrap(),
    [Ring, Field, FactoringField]
);
ring_laws!(
    gf81,
    AlgebraicExtension::of_degree(gf(3), "a", 4).unwrap(),
    [Ring, Field, FactoringField]
);
ring_laws!(inseparable_tower, inseparable(), [Ring, Field, FactoringField]);
ring_laws!(
    quotient,
    QuotientRing::new(&ideal(Integers, &["x", "y"], "12, 2xy - 3y, x^3")).unwrap(),
    [Ring]
);
ring_laws!(quotient_field, gf64(), [Ring, Field, FactoringField]);

fn gf3_t() -> UnivariateRing<PrimeField> {
    UnivariateRing::new(gf(3), "t").unwrap()
}

fn modulo_12_at_2() -> Residues<Localization<Integers>> {
    let r = Localization::new(Integers, 2.into()).unwrap();
    Residues::new(r.clone(), r.int(12))
}

fn inseparable() -> Tower<PrimeField> {
    let k = Tower::new(gf(2)).with_parameters(["t"]).unwrap();
    k.with_root(&polynomial(k.clone(), &["a"], "a^2 + t")).unwrap()
}

fn gf64() -> QuotientField<PrimeField> {
    QuotientField::new(&ideal(gf(2), &["a", "b"], "a^2 + a + 1, b^3 + b + 1")).unwrap()
}

/// The integers, where a product of two primes above 3 passes for a prime.
#[derive(Clone, Debug, PartialEq)]
struct TrialDivision;

/// The rationals, where every polynomial passes for irreducible.
#[derive(Clone, Debug, PartialEq)]
struct NeverSplits;

macro_rules! same_ring {
    ($new:ty, $old:expr, $element:ty) => {
#[rustfmt::skip]
        impl Ring for $new {
            type Element = $element;
            fn zero(&self) -> $element { $old.zero() }
            fn one(&self) -> $element { $old.one() }
            fn add(&self, a: &$element, b: &$element) -> $element { a + b }
            fn neg(&self, a: &$element) -> $element { -a }
            fn mul(&self, a: &$element, b: &$element) -> $element { a * b }
            fn characteristic(&self) -> Integer { Integer::ZERO }
            fn random_element(&self, rng: &mut Rng) -> $element { $old.random_element(rng) }
        }
    };
}
same_ring!(TrialDivision, Integers, Integer);
same_ring!(NeverSplits, Rationals, Rational);

impl Field for NeverSplits {
    fn inverse(&self, a: &Rational) -> Option<Rational> {
        Rationals.inverse(a)
    }
}

impl PerfectField for NeverSplits {
    fn factor_squarefree(&self, f: &[Rational]) -> Result<Vec<Vec<Rational>>> {
        Ok(vec![f.to_vec()])
    }
    fn factor_polynomial(f: &Polynomial<Self>) -> Result<Vec<(Polynomial<Self>, u32)>> {
        Ok(vec![(f.normalized(), 1)])
    }
}

#[rustfmt::skip]
impl Domain for TrialDivision {
    fn divide(&self, a: &Integer, b: &Integer) -> Option<Integer> { Integers.divide(a, b) }
    fn normalizing_unit(&self, a: &Integer) -> Integer { Integers.normalizing_unit(a) }
}

#[rustfmt::skip]
impl EuclideanDomain for TrialDivision {
    fn div_rem(&self, a: &Integer, b: &Integer) -> (Integer, Integer) { Integers.div_rem(a, b) }
    fn size(&self, a: &Integer) -> Integer { a.abs() }
}

#[rustfmt::skip]
impl FactoriallyClosed for TrialDivision {
    type Fractions = Rationals;
    type Residues = BigPrimeField;

    fn prime_divisors(&self, a: &Integer) -> Result<Vec<Integer>> {
        let (mut small, large): (Vec<_>, _) = Integers.prime_divisors(a)?.into_iter().partition(|p| *p < 4.into());
        let rest = large.chunks(2).map(|pair| pair.iter().fold(Integer::ONE, |n, p| n * p));
        small.extend(rest);
        Ok(small)
    }
    fn fraction_field(&self) -> Rationals { Rationals }
    fn to_fraction(&self, _: &Rationals, a: &Integer) -> Rational { a.clone().into() }
    fn split_fraction(&self, a: &Rational) -> [Integer; 2] { Integers.split_fraction(a) }
    fn residue_field(&self, p: &Integer) -> Result<BigPrimeField> { Integers.residue_field(p) }
    fn to_residue(&self, k: &BigPrimeField, a: &Integer) -> Integer { k.integer(a) }
    fn lift_residue(&self, _: &BigPrimeField, a: &Integer) -> Integer { a.clone() }
}

#[test]
fn a_reducible_factor_is_caught() {
    let law = |verdict: laws::Verdict| verdict.unwrap_err().law;
    assert_eq!(
        law(laws::perfect_field(&NeverSplits)),
        "factor_squarefree splits (x + a)(x + b)(x + c)"
    );
    assert_eq!(
        law(laws::factoring_field(&NeverSplits)),
        "the factors of (x^2 + ax + b)(x + c) are those of its two parts"
    );
    assert_eq!(
        law(laws::factorially_closed(&TrialDivision)),
        "the primes of ab are those of a and those of b"
    );
}
