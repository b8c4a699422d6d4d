//! The worked examples of Gianni, Trager and Zacharias (1988) and of Gräbe (1997), with the values
//! printed there, and the textbook example of a plane and a line.

use algebra_core::{Integers, Rationals, Result, Ring};
use algebra_decomp::{Decompose, Radical, Verdict, verify};
use algebra_groebner::Ideal;
use algebra_poly::{FactoriallyClosed, Order, PolynomialRing};

use crate::decomposition::{assert_same, ideals, listed, primes, verdict};

fn lex_basis<R: FactoriallyClosed>(ideal: &Ideal<R>) -> Result<String> {
    Ok(ideal.with_order(Order::Lex)?.to_string())
}

/// Checks the default decomposition against the isolated components and all the primes.
#[track_caller]
fn assert_decomposes<R: FactoriallyClosed>(input: &Ideal<R>, isolated: &[&str], all: &[&str]) {
    let parse = |texts: &[&str]| {
        listed(&texts.iter().map(|t| Ideal::parse(input.ring(), t).unwrap()).collect::<Vec<_>>())
    };
    let found = input.primary_decomposition().unwrap();
    let unique = found.iter().filter(|c| !c.is_embedded());
    assert_eq!(listed(unique.clone().map(|c| c.primary())), parse(isolated));
    assert_eq!(listed(&input.minimal_primes().unwrap()), listed(unique.map(|c| c.prime())));
    assert_eq!(primes(&found), parse(all));
    assert!(verdict(input, &found).unwrap().is_minimal());
}

/// The ideals of ℚ\[x₀, …\] in the lexicographic order, which Gräbe uses.
fn lex_ideals(names: &str) -> impl Fn(&str) -> Ideal<Rationals> {
    let ring = PolynomialRing::new(Rationals, names.split(' ')).unwrap();
    let ring = ring.with_order(Order::Lex).unwrap();
    move |text| Ideal::parse(&ring, text).unwrap()
}

#[test]
fn gtz_after_proposition_3_1() -> Result<()> {
    let ideal = ideals(Rationals, "x y z");
    let input = ideal("x*y + y, x*z + 1");
    assert_eq!(lex_basis(&input)?, "(y*z - y, x*z + 1, x*y + y)");
    assert_same(input.eliminate(&[0])?, ideal("y*z - y"));
    assert_same(ideal("x*z + 1, y*z - y"), input.clone());
    let components = ["y, x*z + 1", "x + 1, z - 1"];
    assert_decomposes(&input, &components, &components);
    Ok(())
}

#[test]
fn gtz_after_corollary_3_2() -> Result<()> {
    let ideal = ideals(Integers, "t x y");
    let (input, y) = (ideal("12, x*y + 2"), ideal("y"));
    let graph = ideal("12*t, x*y*t + 2*t, t*y - y");
    assert_same(graph.clone(), ideal("y*x*t - x*y, y*t - y, 2*t + y*x, 12*y, x*y^2 + 2*y, 6*x*y"));
    assert_same(graph.eliminate(&[0])?, ideal("12*y, x*y^2 + 2*y, 6*x*y"));
    assert_same(input.intersection(&y)?, ideal("12*y, x*y^2 + 2*y, 6*x*y"));
    assert_same(input.quotient(&y)?, ideal("6*x, 12, x*y + 2"));
    assert_same(input.sum(&ideal("t*y - 1"))?, ideal("t*y - 1, 2*t + x, 3*x^2, 6*x, 12, x*y + 2"));
    let (saturation, exponent) = input.saturation_with_exponent(&y)?;
    assert_eq!((saturation.to_string().as_str(), exponent), ("(12, 6*x, x*y + 2, 3*x^2)", 2));
    let isolated = ["3, x*y + 2", "4, 2*x, x^2, x*y + 2", "4, 2*y, y^2, x*y + 2"];
    assert_decomposes(&input, &isolated, &["3, x*y + 2", "2, x", "2, y"]);
    Ok(())
}

/// The ideal (2x − 1) is maximal over ℤ₍₂₎, although it has no monic element.
#[test]
fn gtz_after_lemma_5_1() -> Result<()> {
    let ideal = ideals(Integers, "x");
    let input = ideal("2*x - 1");
    assert_eq!(input.constant()?, 0.into());
    assert!(input.is_prime()? && input.sum(&ideal("2"))?.is_whole()?);
    assert_same(input.contraction(&[], &2.into())?, input);
    Ok(())
}

#[test]
fn gtz_after_corollary_7_3() -> Result<()> {
    let ideal = ideals(Rationals, "x1 x2");
    assert!(ideal("x1^2 + 1, x2").is_prime()?);
    assert_eq!(ideal("x1^2 + 1, x2").dimension()?, Some(0));
    for a in [1, 2, 5] {
        let moved = ideal(&format!("{a}*x1 + x2, x1^2 + 1")).with_order(Order::Lex)?;
        let printed = moved.ring().parse_list(&format!("x2^2 + {a}^2, x1 + x2/{a}"))?;
        assert_eq!(moved.generators(), printed);
        assert!(moved.is_prime()?);
    }
    Ok(())
}

#[test]
fn graebe_example_1() -> Result<()> {
    let ideal = lex_ideals("x0 x1 x2 x3");
    let input = ideal("x0^2*x1, x0*x2^2, x1^2*x2, x2^3");
    assert_eq!(listed(&input.factorized_bases()?), listed(&[ideal("x0, x2"), ideal("x1, x2")]));
    for (separator, component) in [("x1", "x0^2, x2"), ("x0", "x1, x2^2")] {
        let (saturation, exponent) = input.saturation_with_exponent(&ideal(separator))?;
        assert_same(saturation, ideal(component));
        assert_eq!(exponent, 2);
    }
    let rest = input.sum(&ideal("x0^2, x1^2"))?;
    assert_same(rest.clone(), ideal("x0*x2^2, x2^3, x0^2, x1^2"));
    assert!(rest.is_primary()?);
    assert_same(input.saturation(&ideal("x0, x1, x2"))?, ideal("x1*x2, x2^2, x0^2*x1"));
    let printed = [
        (ideal("x0^2, x2"), ideal("x0, x2")),
        (ideal("x1, x2^2"), ideal("x1, x2")),
        (rest, ideal("x0, x1, x2")),
    ];
    assert!(verify(&input, &printed)?.is_minimal());
    assert_decomposes(&input, &["x0^2, x2", "x1, x2^2"], &["x0, x2", "x1, x2", "x0, x1, x2"]);
    Ok(())
}

#[test]
fn graebe_example_2() -> Result<()> {
    let ideal = lex_ideals("x0 x1 x2");
    let input = ideal("x1").product(&ideal("x0, x1, x2"))?;
    assert_same(input.clone(), ideal("x1^2, x1*x2, x0*x1"));
    assert_eq!(input.independent_sets()?, [[0, 2]]);
    assert_same(input.contraction(&[0, 2], &Rationals.zero())?, ideal("x1"));
    for by in ["x0*x2", "x0", "x0, x1, x2"] {
        assert_same(input.saturation(&ideal(by))?, ideal("x1"));
    }
    let rest = input.sum(&ideal("x0*x2^2"))?;
    assert_same(rest.intersection(&ideal("x1"))?, input.clone());
    assert_decomposes(&rest, &["x1, x2^2", "x0, x1"], &["x1, x2", "x0, x1", "x0, x1, x2"]);
    let mut printed = vec![
        (ideal("x1"), ideal("x1")),
        (ideal("x1, x2^2"), ideal("x1, x2")),
        (ideal("x0, x1"), ideal("x0, x1")),
        (ideal("x1^2, x1*x2, x0, x2^2"), ideal("x0, x1, x2")),
    ];
    assert!(matches!(verify(&input, &printed)?, Verdict::Redundant { component: 1 }));
    printed.drain(1..3);
    assert!(verify(&input, &printed)?.is_minimal());
    assert_decomposes(&input, &["x1"], &["x1", "x0, x1, x2"]);
    Ok(())
}

/// Macaulay's curve, cut out as a set by three surfaces.
#[test]
fn graebe_example_3() -> Result<()> {
    let ideal = lex_ideals("x0 x1 x2 x3");
    let surfaces = "x0*x3 - x1*x2, x0^2*x2 - x1^3, x1*x3^2 - x2^3";
    let (input, curve) = (ideal(surfaces), format!("{surfaces}, x0*x2^2 - x1^2*x3"));
    let basis = ideal(&format!("{surfaces}, x0*x1*x2^2 - x1^3*x3, x0*x2^3 - x1^2*x2*x3"));
    assert_eq!(input.groebner_basis()?.len(), 5);
    assert!(basis.generators().iter().all(|f| input.groebner_basis().unwrap().contains(f)));
    assert_same(input.radical()?, ideal(&curve));
    assert_same(input.contraction(&[2, 3], &Rationals.zero())?, ideal(&curve));
    let (saturation, exponent) = input.saturation_with_exponent(&ideal("x3"))?;
    assert_same(saturation, ideal(&curve));
    assert_eq!(exponent, 1);

    let j = input.sum(&ideal("x3"))?;
    assert_same(j.clone(), ideal("x2^3, x1*x2, x3, x0^2*x2 - x1^3"));
    assert_same(j.radical()?, ideal("x1, x2, x3"));
    assert_eq!(j.independent_sets()?, [[0]]);
    let (line, exponent) = j.saturation_with_exponent(&ideal("x0"))?;
    assert_same(line.clone(), ideal("x2^2, x1*x2, x3, x1^3 - x0^2*x2"));
    assert_eq!(exponent, 2);
    let point = j.sum(&ideal("x0^2"))?;
    assert_same(point.clone(), ideal("x0^2, x2^3, x1*x2, x3, x1^3"));

    let mut printed = vec![
        (ideal(&curve), ideal(&curve)),
        (line, ideal("x1, x2, x3")),
        (point, ideal("x0, x1, x2, x3")),
    ];
    assert!(matches!(verify(&input, &printed)?, Verdict::Redundant { component: 1 }));
    printed.remove(1);
    assert!(verify(&input, &printed)?.is_minimal());
    let separated = input.saturation(&ideal("x0"))?;
    assert_same(separated.clone(), ideal(&format!("{curve}, x2^4 - x0*x3^3")));
    assert_same(separated.saturation(&ideal("x1, x2, x3"))?, separated);
    assert_decomposes(&input, &[&curve], &[&curve, "x0, x1, x2, x3"]);
    Ok(())
}

#[test]
fn a_plane_and_a_line() -> Result<()> {
    let ideal = ideals(Rationals, "x y z");
    let input = ideal("x*y, x*z");
    assert_decomposes(&input, &["x", "y, z"], &["x", "y, z"]);
    assert!(input.is_radical()?);
    assert_eq!((input.dimension()?, input.independent_sets()?), (Some(2), vec![vec![1, 2]]));
    assert_same(input.contraction(&[1, 2], &Rationals.zero())?, ideal("x"));
    assert_same(input.quotient(&ideal("x"))?, ideal("y, z"));
    assert_same(input.equidimensional_part()?, ideal("x"));
    Ok(())
}

#[test]
fn an_integer_decomposes_into_its_prime_powers() {
    assert_decomposes(&ideals(Integers, "x")("360"), &["8", "9", "5"], &["2", "3", "5"]);
}
