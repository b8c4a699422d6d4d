//! An intersection of known primary ideals gives their primes back.

use algebra_core::{Integers, Rationals, Result, Rng};
use algebra_decomp::{Decompose, Radical};
use algebra_groebner::Ideal;
use algebra_poly::{FactoriallyClosed, PolynomialRing};

use crate::decomposition::{assert_same, gf, ideals, listed, primes, verdict};

/// Each text is a regular sequence that generates a prime, so powers of its members generate a
/// primary ideal.
fn recover<R: FactoriallyClosed>(r: R, sequences: &[&str]) -> Result<()> {
    let (ideal, mut rng, mut embedded) = (ideals(r, "x y z"), Rng::new(7), 0);
    let meet = |mut all: &mut dyn Iterator<Item = &Ideal<R>>| {
        Iterator::try_fold(&mut all, ideal("1"), |meet, q| meet.intersection(q))
    };
    for _ in 0..25 {
        let (mut unused, mut known) = (sequences.to_vec(), Vec::new());
        for _ in 0..2 + rng.index(2) {
            let prime = ideal(unused.swap_remove(rng.index(unused.len())));
            let powers = prime.generators().iter().map(|f| f.pow(1 + rng.below(2) as u32));
            known.push((Ideal::new(prime.ring(), powers)?, prime));
        }
        let input = meet(&mut known.iter().map(|(q, _)| q))?;
        for index in (0..known.len()).rev() {
            let others = known.iter().enumerate().filter(|other| other.0 != index);
            if meet(&mut others.map(|(_, (q, _))| q))?.equals(&input)? {
                known.remove(index);
            }
        }
        let found = input.primary_decomposition()?;
        assert_eq!(primes(&found), listed(known.iter().map(|(_, p)| p)), "{input}");
        assert_same(input.radical()?, meet(&mut known.iter().map(|(_, p)| p))?);
        assert!(verdict(&input, &found)?.is_minimal(), "{input}");
        for component in &found {
            // The isolated components are unique.
            let is_known = known.iter().any(|(q, _)| listed([q]) == listed([component.primary()]));
            assert!(is_known || component.is_embedded(), "{input}");
            embedded += usize::from(component.is_embedded());
        }
    }
    assert!(embedded > 0, "the sample has no embedded component");
    Ok(())
}

/// Primes over every field, and over ℤ.
const COMMON: [&str; 7] =
    ["x", "x*y - z", "x, y", "x - z^2, y - z", "x*y - 1, z", "x, y, z", "x, y^2 + y + 1, z - 1"];

#[test]
fn over_the_rationals() -> Result<()> {
    recover(Rationals, &[&COMMON[..], &["x^2 - 2, y^2 - 3", "x, y^2 + z^2"]].concat())
}

#[test]
fn over_two_elements() -> Result<()> {
    recover(gf(2), &[&COMMON[..], &["x^2 + z, y", "x^2 + x + 1, y^3 + y + 1"]].concat())
}

#[test]
fn over_the_integers() -> Result<()> {
    let more = ["2", "2, x", "3, x^2 + 1", "2, x^2 + z, y", "2*x - 1, y", "3, x, y, z"];
    recover(Integers, &[&COMMON[..], &more].concat())
}

#[test]
fn homogeneous_ideals() -> Result<()> {
    let cones = ["x", "x*z - y^2", "x, y", "y, z", "x - y, z", "x - z, y^2 + y*z + z^2", "x, y, z"];
    recover(Rationals, &cones)?;
    recover(gf(2), &cones)
}

/// These components are long, so that the powers of their primes are given up.
#[test]
fn thick_points_and_lines() -> Result<()> {
    let ideal = ideals(gf(32003), "w x y z");
    let forms = ["w + 2*x - y + 3*z", "x^2 + 5*x*y - 7*y*z + 2*z^2", "y^3 + x*y*z - x*z^2 + 3*z^3"];
    let [a, b, c] = forms.map(|form| format!("({form})"));
    let thick = format!("{a}^2, {b}^4, {c}^4");
    for (components, embedded) in [
        ([thick.clone(), "w, x^2, z".into()], false),
        ([format!("{thick}, z - 1"), "w, x^2, y, z".into()], false),
        ([format!("{a}^2, {b}^3, {c}^3"), a.clone()], true),
    ] {
        let [first, second] = components.map(|text| ideal(&text));
        let input = first.intersection(&second)?;
        let found = input.primary_decomposition()?;
        assert!(verdict(&input, &found)?.is_minimal(), "{input}");
        let expected = [first.minimal_primes()?, second.minimal_primes()?].concat();
        assert_eq!(primes(&found), listed(&expected));
        assert_eq!(found.iter().any(|component| component.is_embedded()), embedded);
    }
    Ok(())
}

#[test]
fn a_long_chain_of_equations_needs_no_deep_stack() {
    let ring = PolynomialRing::new(Rationals, (0..200).map(|i| format!("x{i}"))).unwrap();
    let x = |i| ring.variable(i);
    let chain = (1..200).map(|i| x(i - 1) - x(i));
    let ideal = Ideal::new(&ring, chain.chain([x(0) * (x(0) - 1)])).unwrap();
    let primes = ideal.minimal_primes().unwrap();
    assert_eq!(primes.len(), 2);
    for value in [0, 1] {
        let point = Ideal::new(&ring, (0..200).map(|i| x(i) - value)).unwrap();
        assert!(primes.iter().any(|prime| prime.equals(&point).unwrap()));
    }
}
