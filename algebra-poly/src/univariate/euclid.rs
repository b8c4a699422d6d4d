//! Euclid's algorithm over a field.

use algebra_core::runtime::checkpoint;
use algebra_core::{Bezout, Domain, Field, Result};

use super::Univariate;

impl<K: Field> Univariate<K> {
    /// The monic greatest common divisor; 0 if both are 0.
    pub(crate) fn euclid(&self, other: &Self) -> Result<Self> {
        self.check(other)?;
        let k = &self.ring;
        // Over an infinite field, monic remainders keep the coefficients short.
        let swells = k.order().is_none();
        let (mut a, mut b) = (self.coefficients.clone(), other.coefficients.clone());
        let mut work = 0;
        while let Some(mut inverse) = b.last().and_then(|c| k.inverse(c)) {
            if swells {
                b.iter_mut().for_each(|c| *c = k.mul(c, &inverse));
                inverse = k.one();
            }
            while let Some(top) = (a.len() >= b.len()).then(|| a.pop()).flatten() {
                let start = a.len() + 1 - b.len();
                k.add_scaled(&mut a[start..], &k.neg(&k.mul(&top, &inverse)), &b);
                while a.pop_if(|c| k.is_zero(c)).is_some() {}
                work += b.len();
                if swells || work > 1 << 12 {
                    work = 0;
                    checkpoint()?;
                }
            }
            std::mem::swap(&mut a, &mut b);
        }
        Ok(Self::new(k, a).normalized())
    }

    /// The monic greatest common divisor as s·self + t·other, with s and t of least degree.
    pub fn extended_gcd(&self, other: &Self) -> Result<Bezout<Self>> {
        let (gcd, s) = self.half_extended_gcd(other)?;
        let t = if other.is_zero() { other.clone() } else { (&gcd - &s * self).div_rem(other)?.0 };
        Ok(Bezout { gcd, s, t })
    }

    /// The inverse modulo m, if there is one. Fails if m = 0.
    pub fn inverse_mod(&self, m: &Self) -> Result<Option<Self>> {
        let (gcd, s) = self.remainder(m)?.half_extended_gcd(m)?;
        Ok(gcd.is_one().then_some(s))
    }

    /// The monic greatest common divisor, and an s with s·self congruent to it modulo `other`.
    fn half_extended_gcd(&self, other: &Self) -> Result<(Self, Self)> {
        self.check(other)?;
        let k = &self.ring;
        let monic = |r: &Self, s: Self| {
            let unit = k.normalizing_unit(&r.leading());
            (r.scale(&unit), s.scale(&unit))
        };
        let (mut old, mut new) = (monic(self, Self::one(k)), monic(other, Self::zero(k)));
        while !new.0.is_zero() {
            checkpoint()?;
            let (q, r) = old.0.div_rem_monic(&new.0)?;
            let next = monic(&r, &old.1 - q * &new.1);
            (old, new) = (new, next);
        }
        Ok(old)
    }
}
