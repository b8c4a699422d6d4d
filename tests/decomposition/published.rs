//! The algorithms of the `gtz` module, one by one.

use algebra_core::{Integers, Rationals, Ring};
use algebra_decomp::Decompose;
use algebra_decomp::gtz::{self, Error, Precondition, Rule};
use algebra_poly::Order;

use crate::decomposition::{assert_same, gf, ideals, listed, primes, verdict};

type Outcome = Result<(), Error>;

#[track_caller]
fn assert_unmet<T>(result: Result<T, Error>, precondition: Precondition) {
    assert_eq!(result.err(), Some(Error::Unmet(precondition)));
}

#[test]
fn contraction_and_splitting() -> Outcome {
    let ideal = ideals(Integers, "x y");
    let input = ideal("12, x*y + 2");
    for (inverted, p, contraction) in [
        (&[][..], 0, "1"),
        (&[], 2, "4, x*y + 2"),
        (&[], 3, "3, x*y + 2"),
        (&[1], 2, "4, 2*x, x^2, x*y + 2"),
    ] {
        let parts = gtz::splitting(&input, inverted, &p.into())?;
        assert_same(parts.contraction.intersection(&parts.remainder)?, input.clone());
        assert_same(parts.contraction, ideal(contraction));
        assert!(!ideal(&p.to_string()).contains(&parts.r)?);
    }
    assert_unmet(gtz::splitting(&input, &[], &6.into()), Precondition::Prime);
    assert!(matches!(gtz::splitting(&input, &[2], &2.into()), Err(Error::Other(_))));
    let ideal = ideals(Rationals, "x y");
    let parts = gtz::splitting(&ideal("x^2, x*y^3"), &[1], &Rationals.zero())?;
    assert_same(parts.remainder, ideal("x^2, y^3"));
    Ok(())
}

#[test]
fn integrality_and_dimension_zero() -> Outcome {
    let ideal = ideals(Integers, "x y");
    assert!(gtz::is_integral(&ideal("x^2 - 2, y^3 - x"))?);
    assert_eq!(gtz::non_integral_variable(&ideal("x^2, 2*y - 1"))?, Some(1));
    // 2y − 1 is a unit modulo 4, and monic modulo 9 up to a unit.
    assert!(gtz::is_zero_dimensional(&ideal("9, x^2, 2*y - 1"))?);
    assert!(!gtz::is_zero_dimensional(&ideal("4, x^2, 2*y"))?);
    assert_unmet(gtz::is_zero_dimensional(&ideal("4, 2*y - 1")), Precondition::Proper);
    let contraction = Precondition::ZeroDimensionalContraction;
    assert_unmet(gtz::is_zero_dimensional(&ideal("x, y")), contraction);
    Ok(())
}

#[test]
fn the_primary_and_prime_criteria() -> Outcome {
    let ideal = ideals(Integers, "x y");
    for (input, radical, prime) in [
        ("3, y^2 + 1, x^2 - y - 1", Some("3, y^2 + 1, x^2 - y - 1"), true),
        ("9, y^2 + 1, x", Some("3, y^2 + 1, x"), false),
        ("2, y^2 + 1, x^2 - y", Some("2, x + 1, y + 1"), false),
        ("3, y^2 + 1, x^2 + 1", None, false),
    ] {
        let found = gtz::primary_criterion(&ideal(input))?;
        assert_eq!(listed(&found), listed(&radical.map(&ideal)), "{input}");
        assert_eq!(gtz::prime_criterion(&ideal(input))?, prime, "{input}");
    }
    assert_unmet(gtz::primary_criterion(&ideal("6, x, y")), Precondition::PrimaryContraction);
    assert_unmet(gtz::prime_criterion(&ideal("2, x")), Precondition::ZeroDimensional);
    Ok(())
}

#[test]
fn general_position() -> Outcome {
    let ideal = ideals(Rationals, "x y");
    assert!(!gtz::is_in_general_position(&ideal("x^2 + 1, y"))?);
    assert!(gtz::is_in_general_position(&ideal("x^2 + 1, 3*x + y"))?);
    assert!(!gtz::is_in_general_position(&ideal("x^2 - 1, y"))?);
    assert!(gtz::is_in_general_position(&ideal("x^2 - 1, (x - y)^2"))?);
    let radical = gtz::primary_test(&ideal("(y^2 + 1)^2, (x - 2*y)^3"))?;
    assert_eq!(listed(&radical), listed([&ideal("y^2 + 1, x - 2*y")]));
    for input in ["x^2 + 1, y", "x, y^2 - 1", "x^2 - 2, y^2 - 2"] {
        assert!(gtz::primary_test(&ideal(input))?.is_none(), "{input}");
    }
    assert_unmet(
        gtz::primary_test(&ideals(gf(2), "x y")("x^2, y")),
        Precondition::InvertibleDegree(2),
    );
    assert_unmet(gtz::primary_test(&ideals(Integers, "x")("2, x")), Precondition::Field);
    Ok(())
}

#[test]
fn the_primality_test() -> Outcome {
    let ideal = ideals(Integers, "x y z");
    for prime in ["0", "7", "2*x - 1", "2, x^2 - z, y^2 - x", "x^2 - 2, y^2 - 3, z^2 - x*y"] {
        assert!(gtz::pt(&ideal(prime))?, "{prime}");
    }
    for other in ["1", "6", "2*x", "x*y, x*z", "x^2 - 2, y^2 - 2", "2, x^2 - z, y^2 - z", "4, x"] {
        assert!(!gtz::pt(&ideal(other))?, "{other}");
    }
    Ok(())
}

#[test]
fn both_algorithms_for_dimension_zero() -> Outcome {
    let ideal = ideals(Rationals, "x y z");
    for (text, count) in [("x^2 - 2, y^2 - 2, z^2 - 2", 4), ("(x^2 - 2)^2, y^2 - 3, z^3 - z^2", 2)]
    {
        let input = ideal(text);
        for found in [gtz::zpd(&input)?.raw()?, gtz::zpdf(&input)?.raw()?] {
            assert_eq!(found.len(), count);
            assert!(verdict(&input, &found)?.is_minimal());
        }
    }
    assert_unmet(gtz::zpdf(&ideal("x, y")), Precondition::ZeroDimensional);
    assert_unmet(gtz::zpdf(&ideals(gf(2), "x")("x")), Precondition::CharacteristicZero);
    assert_unmet(gtz::zpdf(&ideals(Integers, "x")("2, x")), Precondition::Field);
    let input = ideals(Integers, "x y")("8, x^2 + x + 1, y^2 + y + 3");
    assert!(verdict(&input, &gtz::zpd(&input)?.raw()?)?.is_minimal());
    Ok(())
}

#[test]
fn inseparable_extensions() -> Outcome {
    let ideal = ideals(gf(2), "x y z s t");
    for (text, prime) in [
        ("x^2 + s, y^2 + t", "x^2 + s, y^2 + t"),
        ("x^2 + t, y^2 + t", "x + y, y^2 + t"),
        ("x^2 + s, y^2 + t, z^2 + s*t + s", "x^2 + s, y^2 + t, z + x*y + x"),
    ] {
        let found = gtz::ppd(&ideal(text))?.minimal()?;
        assert_eq!(primes(&found), listed([&ideal(prime)]));
        assert!(verdict(&ideal(text), &found)?.is_minimal());
        assert_same(gtz::radical(&ideal(text))?, ideal(prime));
        assert_eq!(gtz::pt(&ideal(text))?, text == prime);
    }
    Ok(())
}

#[test]
fn the_raw_output_may_be_redundant() -> Outcome {
    let ideal = ideals(Integers, "x y");
    let input = ideal("x^2 + x, x*y^2").with_order(Order::Lex)?;
    let found = gtz::ppd(&input)?;
    let raw = verdict(&input, &found.raw()?)?;
    assert!(raw.is_decomposition() && !raw.is_minimal(), "{raw}");
    assert!(verdict(&input, &found.minimal()?)?.is_minimal());
    assert_eq!(primes(&found.minimal()?), listed(&input.associated_primes()?));
    Ok(())
}

#[test]
fn ppd0_needs_a_primary_contraction() -> Outcome {
    let ideal = ideals(Integers, "x y");
    let found = gtz::ppd0(&ideal("4, x*y + 2"))?.minimal()?;
    assert_eq!(primes(&found), ["(2, x)", "(2, y)"]);
    assert_unmet(gtz::ppd0(&ideal("12, x*y + 2")), Precondition::PrimaryContraction);
    assert_unmet(gtz::ppd0(&ideal("x")), Precondition::ZeroDimensionalContraction);
    assert!(gtz::ppd(&ideal("1"))?.raw()?.is_empty());
    Ok(())
}

#[test]
fn the_trace_follows_the_paper() -> Outcome {
    let found = gtz::ppd(&ideals(Integers, "x")("4*x, x^2"))?;
    let steps = found.trace().steps();
    let rules: Vec<_> = steps.iter().map(|step| step.rule()).collect();
    assert_eq!(rules, [Rule::Splitting, Rule::Ppd0, Rule::Contraction, Rule::Ppd0]);
    assert_eq!(steps[0].to_string(), "Proposition 8.2: p = 0; s = 4; r = 4; I^ec = (x)\n");
    Ok(())
}
