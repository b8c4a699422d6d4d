//! A proof of irreducibility that costs less than lifting.

use algebra_core::{Field, Integer, Result};

use crate::Polynomial;
use crate::finite_fields::{DistinctDegrees, PossibleDegrees};
use crate::interpolation::{Frame, Points};

/// Whether the degrees of the factors on some lines leave no room for a proper factor of f, over
/// a field with q elements. Lines are tried as long as they cost less than one plane.
pub(super) fn is_irreducible_on_lines<K: Field>(
    f: &Polynomial<K>,
    frame: &Frame,
    q: &Integer,
    points: &mut Points,
) -> Result<bool> {
    let Some(&widest) = frame.others.last() else { return Ok(false) };
    let (degree, width) = (frame.degree(f), u64::from(f.degree_in(widest)));
    let mut possible = None;
    for _ in 0..(width * width / (40 * (degree as u64 + 30))).min(40) {
        let line = frame.shear(f, &points.point(f.ring().coefficients(), &frame.others))?.line();
        if !line.euclid(&line.derivative())?.is_one() {
            break;
        }
        let split = DistinctDegrees::new(&line.normalized(), q)?;
        if possible.get_or_insert_with(|| PossibleDegrees::new(degree)).restrict(split.degrees()) {
            return Ok(true);
        }
    }
    Ok(false)
}
