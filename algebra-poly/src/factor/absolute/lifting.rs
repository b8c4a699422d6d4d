//! Absolute factors over an infinite field: cut down to a plane, find a factor on a line in it, and
//! lift that to all variables over its field.
//!
//! The polynomial has at most as many absolute factors as [`ruppert`] counts, say r, and they all
//! have the same degree. So a divisor with 1/r of the degree is one of them, whatever the luck.

use algebra_core::runtime::checkpoint;
use algebra_core::{Error, Field, Result};

use super::ruppert;
use crate::images::{Attempt, Extension, Frame, Overfield, Plane, Points, outcome, require};
use crate::univariate::dense_length;
use crate::{FactoringField, Polynomial, PolynomialRing, Univariate};

type Found<K> = Option<(Polynomial<Extension<K>>, usize)>;

/// A proper absolute factor of an irreducible separable f, and the number of its conjugates. The
/// characteristic is p, if that is positive and fits in a word.
pub(super) fn one_factor<K: FactoringField>(f: &Polynomial<K>, p: Option<u32>) -> Result<Found<K>> {
    let (k, frame, mut reach) = (f.ring().coefficients(), Frame::new(f, p)?, 1);
    let attempt = Points::retry(&k.characteristic(), |points| {
        // Small numbers keep the coefficients of the plane short.
        reach += 1;
        let mut unit = || match k.characteristic().is_zero() {
            true => k.int((1 + points.rng.below(reach) as i64) * [1, -1][points.rng.index(2)]),
            false => points.unit(k),
        };
        let z = unit();
        let mut line = |_| Univariate::new(k, vec![unit(), unit()]);
        let mut lines: Vec<_> = (1..frame.others.len()).map(&mut line).collect();
        lines.push(Univariate::variable(k));
        through_plane(f, &frame, &lines, &z, points)
    });
    let why = "the characteristic of this infinite field is too small for absolute factorization";
    outcome(attempt)?.ok_or_else(|| Error::Precondition(why.into()))
}

/// Uses the plane on which the variables besides t are `lines` in one variable, and in that the
/// line where this variable is z.
fn through_plane<K: FactoringField>(
    f: &Polynomial<K>,
    frame: &Frame,
    lines: &[Univariate<K>],
    z: &K::Element,
    points: &mut Points,
) -> Attempt<Found<K>> {
    let (k, values) = (f.ring().coefficients(), lines.iter().map(|line| line.evaluate(z)));
    require(values.clone().all(|x| !k.is_zero(&x)))?;
    let found = ruppert::factor_on_line(&restrict(f, frame, lines)?, z, &mut points.rng)?;
    let conjugates = found.modulus.len() - 1;
    if conjugates == 1 {
        return Ok(None);
    }
    let modulus = Univariate::new(k, found.modulus);
    let sparse = modulus.to_polynomial(&PolynomialRing::anonymous(k.clone(), 1), 0)?;
    require(matches!(K::irreducible_factors(&sparse)?[..], [(_, 1)]))?;

    let field = Extension::modulo(modulus);
    let lower = found.coordinates.into_iter().rev().map(|c| Univariate::new(k, c));
    let g = Univariate::new(&field, lower.chain([Univariate::one(k)]).collect());
    let above = f.map_coefficients(&f.ring().with_coefficients(field.clone()), |c| field.embed(c));
    let point: Vec<_> = frame.others.iter().copied().zip(values.map(|x| field.embed(&x))).collect();
    let sheared = frame.shear(&above, &point)?;
    let (degree, cofactor) = (g.degree(), sheared.line().normalized().div_rem(&g)?.0);
    let (mut lifted, _) =
        crate::factor::multivariate::lift(frame, &point, sheared, vec![g, cofactor], points)?;
    require(frame.degree(&lifted[0]) == degree)?;
    Ok(Some((lifted.remove(0), conjugates)))
}

/// The polynomial in t and z that is left when the other variables are these polynomials in z.
fn restrict<K: Field>(
    f: &Polynomial<K>,
    frame: &Frame,
    lines: &[Univariate<K>],
) -> Result<Plane<K>> {
    let (k, degree) = (f.ring().coefficients(), frame.degree(f));
    dense_length((degree as u64 + 1).saturating_mul(f.degree().into()))?;
    let mut plane = vec![Univariate::zero(k); degree + 1];
    for ((c, m), height) in f.terms().zip(frame.heights(f)) {
        checkpoint()?;
        let powers = frame.others.iter().zip(lines).map(|(&v, line)| line.pow(m[v]));
        let term = powers.fold(Univariate::constant(k, c.clone()), |term, power| term * power);
        plane[height] = &plane[height] + term;
    }
    Ok(plane)
}
