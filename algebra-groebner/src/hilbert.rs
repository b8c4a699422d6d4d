//! Hilbert series of monomial ideals, by splitting at a pivot (Bigatti, 1997).

use std::collections::BTreeMap;

use algebra_core::runtime::checkpoint;
use algebra_core::{Integer, Result};
use algebra_poly::packed::divides;

/// The series Σ dim(Mₖ)·tᵏ of a graded module M, written as Q(t)/(1 − t)ⁿ for n variables.
///
/// ```
/// use algebra_core::Rationals;
/// use algebra_groebner::Ideal;
/// use algebra_poly::PolynomialRing;
///
/// let ring = PolynomialRing::new(Rationals, ["x", "y", "z", "w"])?;
/// let cubic = Ideal::parse(&ring, "x*z - y^2, y*w - z^2, x*w - y*z")?.hilbert_series()?;
/// assert_eq!((cubic.dimension(), cubic.degree()), (Some(2), 3.into()));
/// assert_eq!(cubic.coefficient(5), 16.into());
/// # Ok::<(), algebra_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HilbertSeries {
    numerator: Numerator,
    variables: usize,
}

impl HilbertSeries {
    pub(crate) fn new(numerator: Numerator, variables: usize) -> Self {
        Self { numerator, variables }
    }

    /// The series of a free module modulo monomials, each given with its position.
    #[doc(hidden)]
    pub fn of_monomials(
        variables: usize,
        rank: usize,
        monomials: impl Iterator<Item = (usize, Vec<u32>)>,
    ) -> Result<Self> {
        Ok(Self::new(Numerator::of_module(rank, monomials)?, variables))
    }

    /// Adds a multiple of a series in as many variables.
    #[doc(hidden)]
    pub fn add_multiple(&mut self, factor: i64, other: &Self) {
        self.numerator.add(&other.numerator, 0, factor);
    }

    /// The terms of Q, each as its degree and coefficient, by rising degree.
    pub fn numerator(&self) -> impl Iterator<Item = (u64, &Integer)> {
        self.numerator.0.iter().map(|(&degree, c)| (degree, c))
    }

    /// The coefficient of tᵏ, which is the value of the Hilbert function.
    pub fn coefficient(&self, k: u64) -> Integer {
        let monomials = |degree: u64| match self.variables.checked_sub(1) {
            Some(n) => binomial(&(Integer::from(degree) + Integer::from(n)), n),
            None => i64::from(degree == 0).into(),
        };
        self.numerator()
            .take_while(|term| term.0 <= k)
            .fold(Integer::ZERO, |sum, (d, c)| sum + c * monomials(k - d))
    }

    /// The order of the pole at 1, which is the dimension of M; none if M = 0.
    pub fn dimension(&self) -> Option<usize> {
        self.pole().map(|pole| pole.0)
    }

    /// The multiplicity of M; 0 if M = 0.
    pub fn degree(&self) -> Integer {
        self.pole().map_or(Integer::ZERO, |pole| pole.1)
    }

    /// The first Taylor coefficient of Q at 1 that is not 0 gives both dimension and degree.
    fn pole(&self) -> Option<(usize, Integer)> {
        let taylor = |k| {
            self.numerator().fold(Integer::ZERO, |sum, (d, c)| sum + c * binomial(&d.into(), k))
        };
        (0..=self.variables)
            .map(|k| (self.variables - k, taylor(k).abs()))
            .find(|pole| !pole.1.is_zero())
    }
}

fn binomial(n: &Integer, k: usize) -> Integer {
    (0..k).fold(Integer::ONE, |product, i| product * (n - Integer::from(i)) / Integer::from(i + 1))
}

/// The polynomial Q of a Hilbert series, without terms that are 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Numerator(BTreeMap<u64, Integer>);

impl Numerator {
    /// The numerator for a free module modulo monomials, each given with its position.
    pub fn of_module(
        rank: usize,
        monomials: impl Iterator<Item = (usize, Vec<u32>)>,
    ) -> Result<Self> {
        let mut pending = vec![(0, Vec::new()); rank];
        monomials.for_each(|(position, m)| pending[position].1.push(m));
        let mut sum = Self::default();
        // Q(I) = Q(I + p) + t^deg(p)·Q(I : p), until the monomials are coprime.
        while let Some((shift, ideal)) = pending.pop() {
            checkpoint()?;
            let Some((v, e)) = pivot(&ideal) else {
                sum.add(&Self::of_coprime(&ideal), shift, 1);
                continue;
            };
            let mut power = vec![0; ideal[0].len()];
            power[v] = e;
            pending
                .push((shift, ideal.iter().filter(|m| m[v] < e).cloned().chain([power]).collect()));
            pending.push((shift + u64::from(e), quotient(ideal, v, e)));
        }
        Ok(sum)
    }

    fn of_coprime(monomials: &[Vec<u32>]) -> Self {
        let mut product = Self(BTreeMap::from([(0, Integer::ONE)]));
        for m in monomials {
            product.add(&product.clone(), m.iter().map(|&e| u64::from(e)).sum(), -1);
        }
        product
    }

    fn add(&mut self, other: &Self, shift: u64, factor: i64) {
        for (degree, c) in &other.0 {
            let sum =
                self.0.remove(&(degree + shift)).unwrap_or_default() + c * Integer::from(factor);
            if !sum.is_zero() {
                self.0.insert(degree + shift, sum);
            }
        }
    }

    /// The least degree in which two numerators differ.
    pub fn first_difference(mut self, other: &Self) -> Option<u64> {
        self.add(other, 0, -1);
        self.0.into_keys().next()
    }
}

/// The variable in the most monomials, if in two or more, and a middle exponent of it.
fn pivot(monomials: &[Vec<u32>]) -> Option<(usize, u32)> {
    let occurrences = |v: usize| monomials.iter().filter(|m| m[v] > 0).count();
    let (count, v) = (0..monomials.first()?.len()).map(|v| (occurrences(v), v)).max()?;
    let mut exponents: Vec<u32> = monomials.iter().map(|m| m[v]).filter(|&e| e > 0).collect();
    exponents.sort_unstable();
    // The lower middle lets at least two monomials go from I + p.
    (count > 1).then(|| (v, exponents[(count - 1) / 2]))
}

/// The minimal generators of I : xᵥᵉ, if those of I were minimal.
fn quotient(mut monomials: Vec<Vec<u32>>, v: usize, e: u32) -> Vec<Vec<u32>> {
    monomials.iter_mut().for_each(|m| m[v] = m[v].saturating_sub(e));
    let (mut free, mut rest): (Vec<_>, Vec<_>) = monomials.into_iter().partition(|m| m[v] == 0);
    free.sort_by_cached_key(|m| m.iter().map(|&e| u64::from(e)).sum::<u64>());
    let mut minimal: Vec<Vec<u32>> = Vec::new();
    for m in free {
        if !minimal.iter().any(|d| divides(d, &m)) {
            minimal.push(m);
        }
    }
    rest.retain(|m| !minimal.iter().any(|d| divides(d, m)));
    minimal.extend(rest);
    minimal
}
