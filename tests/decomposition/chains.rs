//! Regular chains, against their paper and against Gröbner bases.

use algebra_core::{Error, Integers, PrimeField, Rationals, Ring, Rng};
use algebra_decomp::Decompose;
use algebra_decomp::chains::{MainForm, RegularChain, subresultants, triangularize};
use algebra_groebner::Ideal;
use algebra_poly::{FactoriallyClosed, Polynomial, PolynomialRing};

fn ring<R: Ring>(r: R, names: &str) -> PolynomialRing<R> {
    PolynomialRing::new(r, names.split(' ')).unwrap()
}

fn chain(s: &PolynomialRing<Rationals>, text: &str) -> RegularChain<Rationals> {
    RegularChain::new(s, s.parse_list(text).unwrap()).unwrap()
}

fn saturates_to(chain: &RegularChain<Rationals>, text: &str) -> bool {
    chain.saturated_ideal().unwrap().equals(&Ideal::parse(chain.ring(), text).unwrap()).unwrap()
}

#[test]
fn example_2_1_names_the_parts_of_a_polynomial() {
    let s = ring(Rationals, "x3 x2 x1");
    let f = |text| s.parse(text).unwrap();
    let p3 = MainForm::of(&f("x2*x3^3 - x1")).unwrap();
    assert_eq!((p3.variable(), p3.degree(), p3.initial()), (0, 3, &f("x2")));
    assert_eq!((p3.rank(), p3.tail()), (f("x3^3"), f("-x1")));
    assert_eq!(p3.pseudo_divide(&f("x3^4")).unwrap(), (f("x2*x3"), f("x1*x2*x3")));
    assert_eq!(MainForm::of(&f("7")), None);
    assert_eq!(subresultants(&f("x3^2 - x1"), &f("x3 - x2"), 0).unwrap(), [f("x2^2 - x1")]);

    let p1 = chain(&s, "x2^2 - x1^2");
    assert!(p1.is_regular(&f("x2")).unwrap() && !p1.is_regular(&f("x2 - x1")).unwrap());
    for (text, culprit) in [
        ("(x2 - x1)*x3, x2^2 - x1^2", "x3*x2 - x3*x1 breaks"),
        ("x2^2 - x1^2, x2 + 1", "x2 + 1 breaks"),
        ("x1, 3", "3 breaks"),
    ] {
        let error = RegularChain::new(&s, s.parse_list(text).unwrap()).unwrap_err();
        assert!(matches!(&error, Error::Precondition(why) if why.starts_with(culprit)), "{error}");
    }
}

#[test]
fn the_papers_chains_are_not_primitive() {
    for (names, text, saturation) in [
        ("x4 x3 x2 x1", "x1*x3 + x2, x2*x4 + x1", "x1*x3 + x2, 1 - x3*x4"),
        ("x3 x2 x1", "x1*x2, x1*x3", "x2, x3"),
        (
            "y x t",
            "x*(x - t), (x + t)*y + t",
            "x*(x - t), (x + t)*y + t, (y + 1)*(2*y + 1), x*(2*y + 1)",
        ),
        ("x y z", "y^3 - z^2, y*x - z", "x*y - z, x*z - y^2, x^2 - y"),
    ] {
        let chain = chain(&ring(Rationals, names), text);
        assert!(saturates_to(&chain, saturation) && !chain.is_primitive().unwrap(), "{text}");
    }
}

#[test]
fn a_later_member_can_remove_the_extra_zeros() {
    let s = ring(Rationals, "x y z");
    assert!(!chain(&s, "z*y").is_primitive().unwrap());
    assert!(chain(&s, "z*y, z*x + 1").is_primitive().unwrap());
}

#[test]
fn inclusion_sees_limit_points() {
    let s = ring(Rationals, "x y z");
    let cubic = chain(&s, "y^3 - z^2, y*x - z");
    for (text, expected) in
        [("z, y, x", true), ("z, y, x - 1", false), ("z, y", false), ("z - 1, y - 1, x - 1", true)]
    {
        assert_eq!(cubic.is_subset(&chain(&s, text)).unwrap(), expected, "{text}");
    }
}

#[test]
fn corner_cases_are_decomposed_or_refused() {
    let s = ring(Rationals, "x y");
    let chains = |text| format!("{:?}", triangularize(&Ideal::parse(&s, text).unwrap()).unwrap());
    assert_eq!([chains("0"), chains("x, x + 1"), chains("x^2, x*y")], ["[{}]", "[]", "[{x}]"]);
    let integral = Ideal::parse(&ring(Integers, "x"), "2*x").unwrap();
    assert!(matches!(triangularize(&integral), Err(Error::Precondition(_))));
}

/// A sum of a few terms in the variables from `first` on.
fn random<R: Ring>(
    s: &PolynomialRing<R>,
    first: usize,
    terms: usize,
    rng: &mut Rng,
) -> Polynomial<R> {
    (0..terms).fold(s.zero(), |sum, _| {
        let count = if first < s.variable_count() { rng.index(3) } else { 0 };
        let c = s.one() * (2 * rng.signed(1) + 1);
        sum + (0..count)
            .fold(c, |m, _| m * s.variable(first + rng.index(s.variable_count() - first)))
    })
}

fn agrees_with_groebner_bases<R: FactoriallyClosed>(r: R) {
    let (s, rng) = (ring(r, "w x y z"), &mut Rng::new(1));
    let (mut primitive, mut regular) = ([0; 2], [0; 2]);
    for _ in 0..150 {
        let (mut members, skipped) = (Vec::new(), rng.index(4));
        for v in (0..3).rev().filter(|&v| v != skipped) {
            let coefficients = 2 + rng.index(2);
            let mut coefficient = || random(&s, v + 1, 1 + rng.index(2), rng);
            members
                .push((0..coefficients).fold(s.zero(), |f, _| f * s.variable(v) + coefficient()));
        }
        let Ok(chain) = RegularChain::new(&s, members.clone()) else { continue };
        let saturation = chain.saturated_ideal().unwrap();
        let expected = saturation.is_subset(&Ideal::new(&s, members).unwrap()).unwrap();
        assert_eq!(chain.is_primitive().unwrap(), expected, "{chain}");
        primitive[usize::from(expected)] += 1;

        for f in [random(&s, 0, 1, rng), random(&s, 0, 2, rng), saturation.generators()[0].clone()]
        {
            let expected =
                saturation.quotient(&Ideal::principal(&f)).unwrap().equals(&saturation).unwrap();
            assert_eq!(chain.is_regular(&f).unwrap(), expected, "{f} modulo {chain}");
            assert_eq!(chain.iterated_resultant(&f).unwrap().is_zero(), !expected);
            regular[usize::from(expected)] += 1;
            let inside = saturation.contains(&f).unwrap();
            assert_eq!(chain.contains(&f).unwrap(), inside);
            assert_eq!(chain.pseudo_remainder(&f).unwrap().is_zero(), inside);
        }
    }
    assert!(
        primitive.iter().chain(&regular).all(|&count| count >= 10),
        "{primitive:?} {regular:?}"
    );
}

#[test]
fn primitivity_and_regularity_agree_with_groebner_bases() {
    agrees_with_groebner_bases(Rationals);
    agrees_with_groebner_bases(PrimeField::new(2).unwrap());
}

fn covers_the_minimal_primes<R: FactoriallyClosed>(r: R) {
    let (s, rng) = (ring(r, "w x y z"), &mut Rng::new(2));
    for round in 0..120 {
        let mut equation =
            || random(&s, 0, 2, rng) * random(&s, 0, 1, rng) + random(&s, 0, round % 3, rng);
        let ideal = Ideal::new(&s, (0..2 + round % 4).map(|_| equation())).unwrap();
        let mut saturations = Vec::new();
        for chain in triangularize(&ideal).unwrap() {
            let saturation =
                RegularChain::new(&s, chain.polynomials()).unwrap().saturated_ideal().unwrap();
            let vanishes = |f| saturation.radical_contains(f).unwrap();
            assert!(ideal.generators().iter().all(vanishes), "{chain} is not inside {ideal}");
            saturations.push(saturation);
        }
        for prime in ideal.minimal_primes().unwrap() {
            assert!(saturations.iter().any(|s| s.is_subset(&prime).unwrap()), "{prime} of {ideal}");
        }
    }
}

#[test]
fn chains_have_the_zeros_of_the_system() {
    covers_the_minimal_primes(Rationals);
    for p in [2, 3, 32003] {
        covers_the_minimal_primes(PrimeField::new(p).unwrap());
    }
}
