//! Irreducibility that the Newton polytope shows.

use algebra_core::Ring;

use super::exponent_gcd;
use crate::Polynomial;

/// If all terms but one have the same level, the index of that one.
pub(crate) fn apex<R: Ring>(f: &Polynomial<R>, level: impl Fn(&[u32]) -> u32) -> Option<usize> {
    let [a, b] = [0, 1].map(|i| level(f.monomial(i)));
    let base = if f.term_count() > 2 && a != b { level(f.monomial(2)) } else { b };
    let mut outside = (0..f.term_count()).filter(|&i| level(f.monomial(i)) != base);
    outside.next().filter(|_| outside.next().is_none())
}

/// Whether the Newton polytope of f is seen to be a pyramid whose edges from the apex have no
/// common divisor. Then it is not a sum of two lattice polytopes, and f is irreducible over every
/// extension of its field (Gao, 2001). Takes an f with two terms or more and no monomial factor.
pub(crate) fn is_indecomposable<R: Ring>(f: &Polynomial<R>) -> bool {
    let n = f.ring().variable_count();
    let apexes = (0..n).filter_map(|v| apex(f, |m| m[v])).chain(apex(f, |m| m.iter().sum()));
    // Any one apex serves, since these edges of a pyramid generate all differences of vertices.
    apexes.take(1).any(|apex| {
        let base = || (0..f.term_count()).filter(move |&i| i != apex).map(|i| f.monomial(i));
        // The first and the last monomial on a face are vertices.
        let extremes = (0..n).flat_map(|v| {
            [base().max_by_key(|m| m[v]), base().rev().max_by_key(|m| m[v])].into_iter().flatten()
        });
        let vertices = base().take(1).chain(base().next_back()).chain(extremes);
        let edge = |m: &'_ [u32], v: usize| m[v].abs_diff(f.monomial(apex)[v]);
        exponent_gcd(vertices.flat_map(|m| (0..n).map(move |v| edge(m, v)))) == 1
    })
}

/// Whether the monomials of f alone show that it is irreducible over every field.
pub fn is_plainly_irreducible<R: Ring>(f: &Polynomial<R>) -> bool {
    let has_no_monomial_factor = || f.exponents().common_factor().iter().all(|&e| e == 0);
    f.degree() == 1 || f.term_count() > 1 && has_no_monomial_factor() && is_indecomposable(f)
}
