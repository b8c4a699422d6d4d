//! Sparse multivariate polynomials.

mod arithmetic;
mod display;
mod division;
mod maps;
mod operators;

use algebra_core::{Result, Ring};

use crate::monomial::{Blocks, degree_limit, total_degree};
use crate::{MAX_DEGREE, PolynomialRing};

/// A polynomial, with a handle to its ring. Its terms fall in the order of the ring.
///
/// The operators `+`, `-` and `*` take polynomials, references and `i64`. They fail on operands
/// from different rings and past [`MAX_DEGREE`]: with an error inside
/// [`Options::run`](algebra_core::Options::run), and a panic outside. The methods named
/// `checked_…` return the error instead.
///
/// A method that takes the index of a variable panics if there is no such variable.
#[derive(Clone, PartialEq)]
pub struct Polynomial<R: Ring> {
    /// None of these is 0.
    coefficients: Vec<R::Element>,
    /// The exponents of each term in turn.
    exponents: Vec<u32>,
    ring: PolynomialRing<R>,
}

impl<R: Ring> Polynomial<R> {
    /// Takes terms that fall strictly in the order of `ring`, with no coefficient 0.
    #[doc(hidden)]
    pub fn from_sorted(
        ring: &PolynomialRing<R>,
        coefficients: Vec<R::Element>,
        exponents: Vec<u32>,
    ) -> Self {
        debug_assert_eq!(exponents.len(), coefficients.len() * ring.variable_count());
        Self { coefficients, exponents, ring: ring.clone() }
    }

    /// The sum of terms in any order, whose exponents are listed one term after another.
    pub(crate) fn from_unsorted(
        ring: &PolynomialRing<R>,
        coefficients: Vec<R::Element>,
        exponents: Vec<u32>,
    ) -> Result<Self> {
        let (r, n) = (ring.coefficients(), ring.variable_count());
        let monomial = |i: usize| &exponents[i * n..][..n];
        let count = coefficients.len();
        if (0..count).any(|i| total_degree(monomial(i)) > MAX_DEGREE.into()) {
            return Err(degree_limit());
        }
        if (1..count).all(|i| ring.compare(monomial(i - 1), monomial(i)).is_gt())
            && !coefficients.iter().any(|c| r.is_zero(c))
        {
            return Ok(Self::from_sorted(ring, coefficients, exponents));
        }
        let order = falling_order(ring.blocks(), &exponents, count);
        let mut sum = ring.zero();
        for equal in order.chunk_by(|&i, &j| monomial(i) == monomial(j)) {
            let mut c = coefficients[equal[0]].clone();
            equal[1..].iter().for_each(|&i| r.add_assign(&mut c, &coefficients[i]));
            sum.push(c, monomial(equal[0]));
        }
        Ok(sum)
    }

    /// Appends a term below all others, unless it is 0.
    #[inline]
    pub(crate) fn push(&mut self, c: R::Element, exponents: &[u32]) {
        if !self.ring.coefficients().is_zero(&c) {
            self.coefficients.push(c);
            self.exponents.extend_from_slice(exponents);
        }
    }

    /// The ring of the polynomial.
    #[inline]
    pub fn ring(&self) -> &PolynomialRing<R> {
        &self.ring
    }

    /// The number of terms.
    #[inline]
    pub fn term_count(&self) -> usize {
        self.coefficients.len()
    }

    /// The coefficients of the terms, leading term first.
    #[inline]
    pub fn coefficients(&self) -> &[R::Element] {
        &self.coefficients
    }

    #[inline]
    pub(crate) fn monomial(&self, index: usize) -> &[u32] {
        let n = self.ring.variable_count();
        &self.exponents[index * n..][..n]
    }

    /// The exponents of the terms, leading term first.
    pub fn monomials(&self) -> impl DoubleEndedIterator<Item = &[u32]> + ExactSizeIterator + Clone {
        (0..self.term_count()).map(|index| self.monomial(index))
    }

    /// The coefficient and exponents of each term, leading term first.
    pub fn terms(
        &self,
    ) -> impl DoubleEndedIterator<Item = (&R::Element, &[u32])> + ExactSizeIterator + Clone {
        self.coefficients.iter().zip(self.monomials())
    }

    /// The coefficient of the greatest term; none for 0.
    pub fn leading_coefficient(&self) -> Option<&R::Element> {
        self.coefficients.first()
    }

    /// The exponents of the greatest term; none for 0.
    pub fn leading_monomial(&self) -> Option<&[u32]> {
        self.monomials().next()
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// Whether this is 1.
    pub fn is_one(&self) -> bool {
        self.is_constant()
            && self.leading_coefficient().is_some_and(|c| self.ring.coefficients().is_one(c))
    }

    /// Whether no variable occurs.
    pub fn is_constant(&self) -> bool {
        self.leading_monomial().is_none_or(|m| m.iter().all(|&e| e == 0))
    }

    /// The coefficient of the monomial 1.
    pub fn constant_term(&self) -> R::Element {
        let last = self.terms().next_back().filter(|(_, m)| total_degree(m) == 0);
        last.map_or_else(|| self.ring.coefficients().zero(), |(c, _)| c.clone())
    }

    /// The total degree; 0 for the polynomial 0.
    pub fn degree(&self) -> u32 {
        self.monomials().map(|m| m.iter().sum()).max().unwrap_or(0)
    }

    /// The degree in one variable; 0 for the polynomial 0.
    pub fn degree_in(&self, variable: usize) -> u32 {
        self.monomials().map(|m| m[variable]).max().unwrap_or(0)
    }

    /// The degree in each variable.
    pub fn degrees(&self) -> Vec<u32> {
        let mut degrees = vec![0; self.ring.variable_count()];
        for m in self.monomials() {
            degrees.iter_mut().zip(m).for_each(|(d, &e)| *d = e.max(*d));
        }
        degrees
    }

    /// The indices of the variables that occur, in rising order.
    pub fn support(&self) -> Vec<usize> {
        self.degrees().into_iter().enumerate().filter(|&(_, d)| d > 0).map(|(v, _)| v).collect()
    }

    /// Whether all terms have the same total degree.
    pub fn is_homogeneous(&self) -> bool {
        let degree = self.leading_monomial().map_or(0, total_degree);
        self.monomials().all(|m| total_degree(m) == degree)
    }
}

/// The indices of `count` monomials, greatest first.
fn falling_order(blocks: &Blocks, exponents: &[u32], count: usize) -> Vec<usize> {
    let n = exponents.len().checked_div(count).unwrap_or(0);
    let monomial = |i: usize| &exponents[i * n..][..n];
    let first = blocks.occupied().next();
    let mut keyed: Vec<_> =
        (0..count).map(|i| (first.map_or(0, |b| b.degree(monomial(i))), i)).collect();
    keyed.sort_by(|a, b| b.0.cmp(&a.0).then_with(|| blocks.compare(monomial(b.1), monomial(a.1))));
    keyed.into_iter().map(|(_, i)| i).collect()
}
