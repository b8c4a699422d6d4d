use lasker::prelude::*;
use lasker::{AlgebraicExtension, Error, RationalFunctions, Residues, Result, RingMap};

use crate::domains::{gf, polynomial};

#[test]
fn reduction_and_lifting() -> Result<()> {
    let residues = Residues::new(Integers, 12.into());
    let round = RingMap::reduction(residues.clone()).then(&RingMap::lifting(residues))?;
    let f = polynomial(Integers, &["x"], "24*x^2 + 13*x - 25");
    assert_eq!(round.on_coefficients(f.ring())?.apply(&f)?.to_string(), "x - 1");
    assert_eq!(RingMap::to_residue_field(Integers, &(-7).into())?.apply(&23.into())?, 2.into());
    assert_eq!(
        RingMap::to_residue_field(Integers, &6.into()).err(),
        Some(Error::NotPrime("6".into()))
    );

    let modulo_7 = RingMap::from_rationals(gf(7));
    assert_eq!(RingMap::to_fraction_field(Integers).then(&modulo_7)?.apply(&10.into())?, 3);
    assert!(modulo_7.apply(&Rational::new(1.into(), 14.into()).unwrap()).is_err());
    assert_eq!(modulo_7.then(&RingMap::identity(gf(5))).err(), Some(Error::RingMismatch));
    Ok(())
}

#[test]
fn substitution() -> Result<()> {
    let (f, t) = (polynomial(gf(7), &["x", "y"], "x^3 - y^2 + x"), polynomial(gf(7), &["t"], "t"));
    let cusp = RingMap::constants(t.ring()).substituting(f.ring(), vec![t.pow(2), t.pow(3)])?;
    assert_eq!(cusp.apply(&f)?, t.pow(2));
    assert_eq!(cusp.apply(&t), Err(Error::RingMismatch));

    let functions = RationalFunctions::of(t.ring());
    let at = |value| RingMap::identity(gf(7)).on_rational_functions(&functions, vec![value]);
    let quotient = functions.fraction(&t, &(&t - 1)).unwrap();
    assert_eq!(at(2)?.apply(&quotient), Ok(2));
    assert!(at(1)?.apply(&quotient).is_err());
    Ok(())
}

#[test]
fn conjugation_is_the_frobenius_map() -> Result<()> {
    let k = AlgebraicExtension::new(&polynomial(gf(7), &["i"], "i^2 + 1"))?;
    let inclusion = RingMap::new(gf(7), k.clone(), {
        let k = k.clone();
        move |c| Ok(k.embed(*c))
    });
    let z = k.element([2, 3]);
    assert_eq!(inclusion.on_extension(&k, k.neg(&k.generator()))?.apply(&z)?, k.pow(&z, 7));
    assert!(inclusion.on_extension(&k, z).is_err());
    assert!(matches!(
        AlgebraicExtension::new(&polynomial(gf(5), &["i"], "i^2 + 1")),
        Err(Error::NotPrime(_))
    ));
    Ok(())
}
