//! Exact division, contents and canonical associates.

use std::collections::BinaryHeap;

use algebra_core::runtime::checkpoint;
use algebra_core::{Domain, PrincipalIdealDomain, Result};

use super::arithmetic::WORK_PER_CHECKPOINT;
use crate::Polynomial;

impl<R: Domain> Polynomial<R> {
    /// The associate whose leading coefficient is canonical: monic over a field, positive over ℤ.
    #[must_use]
    pub fn normalized(&self) -> Self {
        let scaled = |c| self.scale(&self.ring.coefficients().normalizing_unit(c));
        self.leading_coefficient().map_or_else(|| self.clone(), scaled)
    }

    /// The quotient, if `divisor` is not 0 and divides this polynomial.
    pub fn divide(&self, divisor: &Self) -> Result<Option<Self>> {
        self.ring.check(&divisor.ring)?;
        let Some(leading) = divisor.leading_coefficient() else { return Ok(None) };
        if self.is_zero() {
            return Ok(Some(self.clone()));
        }
        let degrees = self.degrees().into_iter().zip(divisor.degrees());
        let Some(room) = degrees.map(|(a, b)| a.checked_sub(b)).collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let r = self.ring.coefficients();
        let inverse = r.divide(&r.one(), leading);
        self.with_table(self.degree(), |table| {
            let (dividend, subtracted) = (self.intern(table), divisor.intern(table));
            let mut rest = vec![r.zero(); table.count()];
            dividend
                .iter()
                .zip(&self.coefficients)
                .for_each(|(&m, c)| rest[m as usize] = c.clone());
            // Every monomial of the table waits its turn, greatest first.
            let mut waiting: BinaryHeap<_> =
                (0..table.count() as u32).map(|m| (table.key(m), m)).collect();
            let (mut quotient, mut products, mut shift, mut work) =
                (self.ring.zero(), Vec::new(), Vec::new(), 0);
            while let Some((_, m)) = waiting.pop().filter(|_| !table.overflowed()) {
                let c = &rest[m as usize];
                if r.is_zero(c) {
                    continue;
                }
                shift.clear();
                shift.extend(
                    table.exponents(m).zip(divisor.monomial(0)).map(|(a, b)| a.wrapping_sub(*b)),
                );
                let q = inverse
                    .as_ref()
                    .map_or_else(|| r.divide(c, leading), |inverse| Some(r.mul(c, inverse)));
                let Some(q) = q.filter(|_| shift.iter().zip(&room).all(|(e, room)| e <= room))
                else {
                    return Ok(None);
                };
                products.clear();
                table.shift(&subtracted[1..], m, subtracted[0], &mut products);
                waiting
                    .extend((rest.len() as u32..table.count() as u32).map(|m| (table.key(m), m)));
                rest.resize(table.count(), r.zero());
                r.add_scaled_sparse(&mut rest, &r.neg(&q), &products, &divisor.coefficients[1..]);
                quotient.push(q, &shift);
                work += subtracted.len();
                if work > WORK_PER_CHECKPOINT {
                    work = 0;
                    checkpoint()?;
                }
            }
            Ok(Some(quotient))
        })
    }
}

impl<R: PrincipalIdealDomain> Polynomial<R> {
    /// The canonical greatest common divisor of the coefficients.
    pub fn content(&self) -> R::Element {
        let r = self.ring.coefficients();
        let mut content = r.zero();
        for c in &self.coefficients {
            content = r.gcd(&content, c);
            if r.is_one(&content) {
                break;
            }
        }
        content
    }

    /// The normalized quotient by the content.
    #[must_use]
    pub fn primitive_part(&self) -> Self {
        let (r, content) = (self.ring.coefficients(), self.content());
        if r.is_one(&content) {
            return self.normalized();
        }
        self.map_coefficients(&self.ring, |c| r.reduce(c, &content).0).normalized()
    }
}
