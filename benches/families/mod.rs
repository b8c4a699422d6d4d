//! Generated systems of equations.

use lasker::prelude::*;

fn sum<R: Ring>(
    ring: &PolynomialRing<R>,
    terms: impl Iterator<Item = Polynomial<R>>,
) -> Polynomial<R> {
    terms.fold(ring.zero(), |sum, term| sum + term)
}

/// The ideal of the polynomials that `equation` gives for 0, …, `count` − 1, in n variables.
pub fn system<R: Ring>(
    r: &R,
    [n, count]: [usize; 2],
    equation: impl Fn(&PolynomialRing<R>, &[Polynomial<R>], usize) -> Polynomial<R>,
) -> Ideal<R> {
    let ring = PolynomialRing::anonymous(r.clone(), n);
    let x = ring.variables();
    Ideal::new(&ring, (0..count).map(|i| equation(&ring, &x, i))).expect("one ring")
}

/// The cyclic n-roots.
pub fn cyclic<R: Ring>(r: &R, n: usize) -> Ideal<R> {
    system(r, [n, n], |ring, x, k| {
        let product = |i| (0..=k).fold(ring.one(), |product, j| product * &x[(i + j) % n]);
        if k + 1 == n { product(0) - 1 } else { sum(ring, (0..n).map(product)) }
    })
}

/// Katsura's system with 2ⁿ solutions.
pub fn katsura<R: Ring>(r: &R, n: usize) -> Ideal<R> {
    system(r, [n + 1, n + 1], |ring, x, m| {
        let u = |i: isize| x.get(i.unsigned_abs()).cloned().unwrap_or_else(|| ring.zero());
        let range = -(n as isize)..=n as isize;
        if m == n {
            sum(ring, range.map(u)) - 1
        } else {
            sum(ring, range.map(|i| u(i) * u(m as isize - i))) - &x[m]
        }
    })
}

/// Noonburg's neural network.
pub fn noon<R: Ring>(r: &R, n: usize) -> Ideal<R> {
    system(r, [n, n], |ring, x, i| {
        let squares = sum(ring, (0..n).filter(|&j| j != i).map(|j| x[j].pow(2)));
        &x[i] * (squares * 10 - 11) + 10
    })
}
