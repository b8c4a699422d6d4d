//! Sums by merging, and products by hashing packed monomials.

use std::cmp::Ordering;

use algebra_core::runtime::{checkpoint, or_unwind};
use algebra_core::{Result, Ring};

use crate::monomial::{degree_limit, total_degree};
use crate::packed::{Layout, Monomial, Positions, Table};
use crate::{MAX_DEGREE, Polynomial};

/// How many products of terms lie between two looks at the deadline.
pub(super) const WORK_PER_CHECKPOINT: usize = 1 << 12;

impl<R: Ring> Polynomial<R> {
    /// The sum, or an error if the rings differ.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.merge(other, false)
    }

    /// The difference, or an error if the rings differ.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.merge(other, true)
    }

    fn merge(&self, other: &Self, subtract: bool) -> Result<Self> {
        self.ring.check(&other.ring)?;
        let (r, mut sum) = (self.ring.coefficients(), self.ring.zero());
        sum.coefficients.reserve(self.term_count() + other.term_count());
        sum.exponents.reserve(self.exponents.len() + other.exponents.len());
        let (mut i, mut j) = (0, 0);
        loop {
            let ordering = match (i < self.term_count(), j < other.term_count()) {
                (true, true) => self.ring.compare(self.monomial(i), other.monomial(j)),
                (false, false) => return Ok(sum),
                (left, right) => left.cmp(&right),
            };
            let (a, b) = (|| &self.coefficients[i], || &other.coefficients[j]);
            match ordering {
                Ordering::Greater => sum.push(a().clone(), self.monomial(i)),
                Ordering::Less if subtract => sum.push(r.neg(b()), other.monomial(j)),
                Ordering::Less => sum.push(b().clone(), other.monomial(j)),
                Ordering::Equal if subtract => sum.push(r.sub(a(), b()), self.monomial(i)),
                Ordering::Equal => sum.push(r.add(a(), b()), self.monomial(i)),
            }
            i += usize::from(ordering.is_ge());
            j += usize::from(ordering.is_le());
        }
    }

    /// The product with a coefficient.
    #[must_use]
    pub fn scale(&self, c: &R::Element) -> Self {
        let r = self.ring.coefficients();
        if r.is_one(c) { self.clone() } else { self.map_coefficients(&self.ring, |a| r.mul(a, c)) }
    }

    /// The product with the term c·xᵐ.
    pub(crate) fn mul_term(&self, c: &R::Element, m: &[u32]) -> Result<Self> {
        if u64::from(self.degree()) + total_degree(m) > MAX_DEGREE.into() {
            return Err(degree_limit());
        }
        let mut product = self.scale(c);
        product.exponents.iter_mut().zip(m.iter().cycle()).for_each(|(e, shift)| *e += shift);
        Ok(product)
    }

    /// The product, or an error if the rings differ or the degree is too large.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.ring.check(&other.ring)?;
        let (short, long) =
            if self.term_count() <= other.term_count() { (self, other) } else { (other, self) };
        match short.coefficients() {
            [] => return Ok(self.ring.zero()),
            [c] => return long.mul_term(c, short.monomial(0)),
            _ => {}
        }
        let degree = self.degree() + other.degree();
        if degree > MAX_DEGREE {
            return Err(degree_limit());
        }
        self.with_table(degree, |table| {
            let r = self.ring.coefficients();
            let one = table.intern(&vec![0; self.ring.variable_count()], 0);
            let (factors, monomials) = (short.intern(table), long.intern(table));
            let (mut sums, mut products, mut work) = (Vec::new(), Vec::new(), 0);
            for (c, &factor) in short.coefficients.iter().zip(&factors) {
                products.clear();
                table.shift(&monomials, factor, one, &mut products);
                sums.resize(table.count(), r.zero());
                r.add_scaled_sparse(&mut sums, c, &products, &long.coefficients);
                work += products.len();
                if work > WORK_PER_CHECKPOINT {
                    work = 0;
                    checkpoint()?;
                }
            }
            let mut present: Vec<Monomial> =
                (0..).zip(&sums).filter(|(_, c)| !r.is_zero(c)).map(|(m, _)| m).collect();
            table.sort_descending(&mut present);
            let mut product = self.ring.zero();
            product.exponents.reserve(present.len() * self.ring.variable_count());
            present.iter().for_each(|&m| product.exponents.extend(table.exponents(m)));
            product.coefficients = present
                .iter()
                .map(|&m| std::mem::replace(&mut sums[m as usize], r.zero()))
                .collect();
            Ok(product)
        })
    }

    /// Runs `work` on ever wider tables, from the first that holds `degree`, until none overflows.
    pub(super) fn with_table<T>(
        &self,
        degree: u32,
        mut work: impl FnMut(&mut Table) -> Result<T>,
    ) -> Result<T> {
        for bits in Layout::WIDTHS.into_iter().filter(|bits| degree >> (bits - 1) == 0) {
            let mut table =
                Table::new(Layout::new(&self.ring, Positions::SCALAR, bits), self.term_count());
            let result = work(&mut table)?;
            if !table.overflowed() {
                return Ok(result);
            }
        }
        Err(degree_limit())
    }

    pub(super) fn intern(&self, table: &mut Table) -> Vec<Monomial> {
        self.monomials().map(|m| table.intern(m, 0)).collect()
    }

    /// The power, or an error if its degree is too large.
    pub fn checked_pow(&self, exponent: u32) -> Result<Self> {
        if self.degree().saturating_mul(exponent) > MAX_DEGREE {
            return Err(degree_limit());
        }
        (0..u32::BITS - exponent.leading_zeros()).rev().try_fold(self.ring.one(), |power, i| {
            let square = power.checked_mul(&power)?;
            if exponent >> i & 1 == 1 { square.checked_mul(self) } else { Ok(square) }
        })
    }

    /// The power. It fails as the operators do.
    #[must_use]
    pub fn pow(&self, exponent: u32) -> Self {
        or_unwind(self.checked_pow(exponent))
    }

    /// The partial derivative.
    #[must_use]
    pub fn derivative(&self, variable: usize) -> Self {
        let (r, mut derivative, mut lowered) =
            (self.ring.coefficients(), self.ring.zero(), Vec::new());
        for (c, m) in self.terms().filter(|(_, m)| m[variable] > 0) {
            m.clone_into(&mut lowered);
            lowered[variable] -= 1;
            derivative.push(r.mul(c, &r.int(m[variable].into())), &lowered);
        }
        derivative
    }
}
