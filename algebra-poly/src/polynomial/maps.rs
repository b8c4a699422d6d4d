//! Moving a polynomial between rings, substituting in it, and splitting it by variables.

use std::collections::BTreeMap;

use algebra_core::runtime::or_unwind;
use algebra_core::{Error, Result, Ring};

use crate::{Polynomial, PolynomialRing};

impl<R: Ring> Polynomial<R> {
    /// The polynomial of `target` with the same monomials and mapped coefficients.
    ///
    /// It fails as the operators do if `target` has another number of variables.
    pub fn map_coefficients<S: Ring>(
        &self,
        target: &PolynomialRing<S>,
        map: impl FnMut(&R::Element) -> S::Element,
    ) -> Polynomial<S> {
        or_unwind(self.with_coefficients(target, self.coefficients.iter().map(map).collect()))
    }

    /// Like [`map_coefficients`](Self::map_coefficients), for a map that is not defined everywhere.
    pub fn try_map_coefficients<S: Ring>(
        &self,
        target: &PolynomialRing<S>,
        map: impl FnMut(&R::Element) -> Option<S::Element>,
    ) -> Option<Polynomial<S>> {
        Some(or_unwind(
            self.with_coefficients(
                target,
                self.coefficients.iter().map(map).collect::<Option<_>>()?,
            ),
        ))
    }

    fn with_coefficients<S: Ring>(
        &self,
        target: &PolynomialRing<S>,
        coefficients: Vec<S::Element>,
    ) -> Result<Polynomial<S>> {
        if target.variable_count() != self.ring.variable_count() {
            return Err(Error::RingMismatch);
        }
        if target.orders_like(&self.ring)
            && !coefficients.iter().any(|c| target.coefficients().is_zero(c))
        {
            return Ok(Polynomial::from_sorted(target, coefficients, self.exponents.clone()));
        }
        Polynomial::from_unsorted(target, coefficients, self.exponents.clone())
    }

    /// The image in `target` when `map` turns the exponents of each term into new ones, which
    /// start as zeros.
    pub fn map_monomials(
        &self,
        target: &PolynomialRing<R>,
        mut map: impl FnMut(&[u32], &mut [u32]),
    ) -> Result<Self> {
        if target.coefficients() != self.ring.coefficients() {
            return Err(Error::RingMismatch);
        }
        let n = target.variable_count();
        let mut exponents = vec![0; self.term_count() * n];
        self.monomials().enumerate().for_each(|(i, m)| map(m, &mut exponents[i * n..][..n]));
        Self::from_unsorted(target, self.coefficients.clone(), exponents)
    }

    /// The same polynomial in a ring with another order, or more or fewer variables at the end.
    ///
    /// Variables correspond by index. Fails if one that occurs has no counterpart.
    pub fn to_ring(&self, target: &PolynomialRing<R>) -> Result<Self> {
        if target.orders_like(&self.ring) && target.coefficients() == self.ring.coefficients() {
            return Ok(Self::from_sorted(
                target,
                self.coefficients.clone(),
                self.exponents.clone(),
            ));
        }
        let shared = target.variable_count().min(self.ring.variable_count());
        if self.monomials().any(|m| m[shared..].iter().any(|&e| e > 0)) {
            return Err(Error::RingMismatch);
        }
        self.map_monomials(target, |old, new| new[..shared].copy_from_slice(&old[..shared]))
    }

    /// The value in any ring, given the value of each variable and a map of the coefficients.
    pub fn evaluate_in<S: Ring>(
        &self,
        target: &S,
        point: &[S::Element],
        map: impl Fn(&R::Element) -> S::Element,
    ) -> Result<S::Element> {
        if point.len() != self.ring.variable_count() {
            return Err(Error::Invalid(format!(
                "a point needs {} coordinates",
                self.ring.variable_count()
            )));
        }
        let mut powers = vec![BTreeMap::new(); point.len()];
        let mut values = Vec::with_capacity(self.term_count());
        for (c, m) in self.terms() {
            let mut value = map(c);
            for (v, &e) in m.iter().enumerate().filter(|(_, e)| **e > 0) {
                let power = powers[v].entry(e).or_insert_with(|| target.pow(&point[v], e.into()));
                value = target.mul(&value, power);
            }
            values.push(value);
        }
        // Summing in pairs keeps a sum of polynomials from taking quadratic time.
        while values.len() > 1 {
            let sum = |pair: &[S::Element]| {
                pair.get(1).map_or_else(|| pair[0].clone(), |b| target.add(&pair[0], b))
            };
            values = values.chunks(2).map(sum).collect();
        }
        Ok(values.pop().unwrap_or_else(|| target.zero()))
    }

    /// The value at a point.
    pub fn evaluate(&self, point: &[R::Element]) -> Result<R::Element> {
        self.evaluate_in(self.ring.coefficients(), point, Clone::clone)
    }

    /// The polynomial left when some variables, given by index, take values.
    #[must_use]
    pub fn specialize(&self, values: &[(usize, R::Element)]) -> Self {
        let (r, n) = (self.ring.coefficients(), self.ring.variable_count());
        let (mut coefficients, mut exponents) = (self.coefficients.clone(), self.exponents.clone());
        for (variable, value) in values {
            for (c, m) in coefficients
                .iter_mut()
                .zip(exponents.chunks_mut(n))
                .filter(|(_, m)| m[*variable] > 0)
            {
                *c = r.mul(c, &r.pow(value, std::mem::take(&mut m[*variable]).into()));
            }
        }
        or_unwind(Self::from_unsorted(&self.ring, coefficients, exponents))
    }

    /// The polynomial with `value` in place of one variable.
    pub fn substitute(&self, variable: usize, value: &Self) -> Result<Self> {
        self.ring.check(&value.ring)?;
        let mut parts = self.coefficients_in(variable);
        let (mut above, mut result) = parts.pop_last().unwrap_or_else(|| (0, self.ring.zero()));
        for (e, c) in parts.into_iter().rev() {
            (result, above) = (result.checked_mul(&value.checked_pow(above - e)?)? + c, e);
        }
        if above == 0 { Ok(result) } else { result.checked_mul(&value.checked_pow(above)?) }
    }

    /// The powers of one variable that occur, each with its coefficient, which is free of it.
    pub fn coefficients_in(&self, variable: usize) -> BTreeMap<u32, Self> {
        let (mut parts, mut rest) = (BTreeMap::new(), Vec::new());
        for (c, m) in self.terms() {
            m.clone_into(&mut rest);
            let e = std::mem::take(&mut rest[variable]);
            parts.entry(e).or_insert_with(|| self.ring.zero()).push(c.clone(), &rest);
        }
        parts
    }

    /// The monomials in the variables other than `parameters`, each with its coefficient, which
    /// is a polynomial in the parameters. They come in the order of their first terms.
    pub fn coefficients_over(&self, parameters: &[usize]) -> Vec<(Vec<u32>, Self)> {
        let mut parts: Vec<(Vec<u32>, Self)> = Vec::new();
        let mut places = rustc_hash::FxHashMap::default();
        for (c, m) in self.terms() {
            let (mut main, mut rest) = (m.to_vec(), vec![0; m.len()]);
            parameters.iter().for_each(|&v| (main[v], rest[v]) = (0, m[v]));
            let place = *places.entry(main).or_insert_with_key(|main| {
                parts.push((main.clone(), self.ring.zero()));
                parts.len() - 1
            });
            parts[place].1.push(c.clone(), &rest);
        }
        parts
    }
}
