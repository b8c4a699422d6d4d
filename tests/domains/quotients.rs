use lasker::prelude::*;
use lasker::{Error, QuotientField, QuotientIdeal, QuotientRing, Residues, Result};

use crate::domains::{gf, ideal, polynomial};

#[test]
fn a_ruling_of_the_cone_has_a_square_that_is_not_primary() -> Result<()> {
    let cone = QuotientRing::new(&ideal(gf(7), &["x", "y", "z"], "x*y - z^2"))?;
    let span = |text| cone.ideal(cone.cover().parse_list(text)?);
    let (ruling, vertex) = (span("x, z")?, span("x, y, z")?);
    let square = ruling.product(&ruling)?;
    assert!(ruling.is_prime()? && !square.is_primary()? && square.is_subset(&ruling)?);
    assert!(square.contains(&cone.parse("x*y")?)? && !square.contains(&cone.parse("x")?)?);
    assert!(square.radical()?.equals(&ruling)? && square.saturation(&vertex)?.equals(&span("x")?)?);
    assert!(
        span("x")?.quotient(&ruling)?.equals(&ruling)?
            && ruling.sum(&span("y")?)?.equals(&vertex)?
    );
    assert_eq!(format!("{:?}", span("x")?.groebner_basis()?), "[x, z^2]");
    assert_eq!((square.dimension()?, square.minimal_primes()?.len()), (Some(1), 1));

    let [isolated, embedded] = &square.primary_decomposition()?[..] else { panic!() };
    assert!(isolated.primary().equals(&span("x")?)? && embedded.prime().equals(vertex.preimage())?);
    assert!(isolated.primary().intersection(embedded.primary())?.equals(&square)?);

    let space = QuotientRing::new(&Ideal::zero(cone.cover()))?;
    assert_eq!(ruling.equals(&space.ideal([])?), Err(Error::RingMismatch));
    Ok(())
}

#[test]
fn residues_decompose_through_the_integers() -> Result<()> {
    let x = PolynomialRing::new(Residues::new(Integers, 360.into()), ["x"])?.variable(0);
    let zero = QuotientIdeal::over_residues(&Ideal::zero(x.ring()))?;
    let components = zero.primary_decomposition()?;
    let primaries: Vec<_> = components.iter().map(|found| found.primary().to_string()).collect();
    assert_eq!(primaries, ["(8)", "(9)", "(5)"]);
    assert_eq!((zero.radical()?.to_string(), zero.groebner_basis()?), ("(30)".into(), vec![]));

    let ring = zero.ring();
    let unit = ring.projection().apply(&ring.cover().parse("390*x + 7")?)?;
    assert_eq!(ring.inverse(&unit)?.map(|inverse| ring.mul(&unit, &inverse)), Some(ring.one()));
    assert_eq!(ring.inverse(&ring.parse("x + 1")?)?, None);
    Ok(())
}

#[test]
fn only_a_maximal_ideal_gives_a_field() -> Result<()> {
    let quotient = |text| QuotientRing::new(&ideal(Integers, &["i"], text));
    for text in ["5, i^2 + 1", "9, i^2 + 1", "i^2 + 1", "3", "1"] {
        assert!(matches!(quotient(text)?.to_field(), Err(Error::Precondition(_))), "{text}");
    }
    let map = quotient("3, i^2 + 1")?.to_field()?;
    let (field, image) = (map.target(), map.apply(&map.source().parse("1 + i")?)?);
    assert_eq!(field.order(), Some(9.into()));
    assert_eq!(field.format(&field.inverse(&image).unwrap()), "i - 1");

    let points = |text| ideal(gf(2), &["a", "b"], text);
    assert!(QuotientField::new(&points("a^2 + a + 1, b^2 + b + 1")).is_err());
    let map = QuotientRing::new(&points("a^2 + a + 1, b^2 + b + a"))?.to_field()?;
    let f = polynomial(map.target().clone(), &["x"], "x^2*(x^15 - 1)*(x^3 + x + 1)");
    let shape: Vec<_> = f.factor()?.factors().iter().map(|(g, e)| (g.degree(), *e)).collect();
    assert_eq!(shape, [&[(1, 2)][..], &[(1, 1); 15], &[(3, 1)]].concat());
    Ok(())
}
