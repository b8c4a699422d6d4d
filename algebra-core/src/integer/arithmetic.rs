//! The arithmetic of [`Integer`].

use std::ops::{Add, Div, Mul, Neg, Rem, Shl, Shr, Sub};

use num_traits::ToPrimitive;

use super::{Big, Integer, Small};
use crate::{Error, owned_operators, runtime::or_unwind};

macro_rules! operator {
    ($Op:ident $op:ident) => {
        impl $Op for &Integer {
            type Output = Integer;

            #[inline]
            fn $op(self, other: &Integer) -> Integer {
                #[inline(never)]
                fn large(a: &Integer, b: &Integer) -> Integer {
                    match (&a.0, &b.0) {
                        (Big(a), Small(b)) => (&**a).$op(*b).into(),
                        (Small(a), Big(b)) => (*a).$op(&**b).into(),
                        _ => (&*a.big()).$op(&*b.big()).into(),
                    }
                }
                match (&self.0, &other.0) {
                    (Small(a), Small(b)) => i128::from(*a).$op(i128::from(*b)).into(),
                    _ => large(self, other),
                }
            }
        }
    };
}
operator!(Add add);
operator!(Sub sub);
operator!(Mul mul);

impl Neg for &Integer {
    type Output = Integer;

    #[inline]
    fn neg(self) -> Integer {
        match &self.0 {
            Small(n) => (-i128::from(*n)).into(),
            Big(n) => (-&**n).into(),
        }
    }
}

/// Rounds towards 0, as machine integers do.
impl Div for &Integer {
    type Output = Integer;

    #[inline]
    fn div(self, other: &Integer) -> Integer {
        if other.is_one() { self.clone() } else { self.div_rem(other).0 }
    }
}

/// Has the sign of the dividend, as with machine integers.
impl Rem for &Integer {
    type Output = Integer;

    fn rem(self, other: &Integer) -> Integer {
        self.div_rem(other).1
    }
}

owned_operators!([] Integer);
owned_operators!([] Integer: Div div DivAssign div_assign);
owned_operators!([] Integer: Rem rem RemAssign rem_assign);

impl Shl<u64> for &Integer {
    type Output = Integer;

    fn shl(self, bits: u64) -> Integer {
        (&*self.big() << bits).into()
    }
}

/// Rounds down.
impl Shr<u64> for &Integer {
    type Output = Integer;

    fn shr(self, bits: u64) -> Integer {
        match &self.0 {
            Small(n) => (n >> bits.min(63)).into(),
            Big(n) => (&**n >> bits).into(),
        }
    }
}

impl Integer {
    /// The quotient rounded towards 0, and its remainder. Division by 0 fails as an operator does.
    #[inline]
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        match (&self.0, &divisor.0) {
            (_, Small(0)) => or_unwind(Err(Error::Invalid("division by zero".into()))),
            (_, Small(-1)) => (-self, Self::ZERO),
            (Small(a), Small(b)) => ((a / b).into(), (a % b).into()),
            _ => {
                let (q, r) = num_integer::Integer::div_rem(&*self.big(), &*divisor.big());
                (q.into(), r.into())
            }
        }
    }

    /// The residue from 0 to |m| − 1.
    #[must_use]
    pub fn modulo(&self, m: &Self) -> Self {
        let r = self % m;
        if r.is_negative() { r + m.abs() } else { r }
    }

    /// The residue from 0 to m − 1, for a word m > 0.
    #[inline]
    pub fn modulo_word(&self, m: u32) -> u32 {
        match &self.0 {
            Small(n) if (0..i64::from(m)).contains(n) => *n as u32,
            Small(n) => n.rem_euclid(m.into()) as u32,
            Big(n) => {
                // Horner's rule keeps 128 bits that are congruent to the limbs so far.
                let base = (u64::MAX % u64::from(m) + 1) % u64::from(m);
                let square = base * base % u64::from(m);
                let step = |r: u128, limb| {
                    (r >> 64) * u128::from(square)
                        + u128::from(r as u64) * u128::from(base)
                        + u128::from(limb)
                };
                let r = (n.iter_u64_digits().rev().fold(0, step) % u128::from(m)) as u32;
                if r != 0 && self.is_negative() { m - r } else { r }
            }
        }
    }

    /// Adds ab in place.
    #[inline]
    pub fn add_product(&mut self, a: &Self, b: &Self) {
        match (&mut self.0, &a.0, &b.0) {
            (Small(sum), Small(a), Small(b)) => {
                *self = (i128::from(*sum) + i128::from(*a) * i128::from(*b)).into();
            }
            (Big(sum), ..) => {
                match (&a.0, &b.0) {
                    (Small(a), Small(b)) => **sum += i128::from(*a) * i128::from(*b),
                    (Big(a), Small(b)) | (Small(b), Big(a)) => **sum += &**a * *b,
                    (Big(a), Big(b)) => **sum += &**a * &**b,
                }
                if let Some(n) = sum.to_i64() {
                    self.0 = Small(n);
                }
            }
            (Small(0), ..) => *self = a * b,
            _ => *self = a * b + &*self,
        }
    }

    /// The power with this exponent.
    #[must_use]
    pub fn pow(&self, exponent: u32) -> Self {
        let small = self.to_i64().and_then(|n| n.checked_pow(exponent));
        small.map_or_else(|| self.big().pow(exponent).into(), Self::from)
    }

    /// The n-th root of the absolute value, rounded down; n = 0 counts as 1.
    #[must_use]
    pub fn root(&self, n: u32) -> Self {
        self.abs().big().nth_root(n.max(1)).into()
    }

    /// The power with exponent |e| modulo m, from 0 to |m| − 1.
    #[must_use]
    pub fn pow_mod(&self, e: &Self, m: &Self) -> Self {
        self.modulo(m).big().modpow(&e.abs().big(), &m.abs().big()).into()
    }
}
