//! The ring ℤ on any signed integer type.

use std::fmt::{self, Debug};
use std::marker::PhantomData;

use num_bigint::BigInt;
use num_traits::{CheckedAdd, CheckedMul, CheckedSub, Signed};

use super::{Number, fitting};
use crate::{Domain, EuclideanDomain, Integer, Ring, Rng};

/// A signed integer type with checked arithmetic, such as `i64`, `i128` or `BigInt`.
pub trait NumInteger:
    Number + num_integer::Integer + Signed + CheckedAdd + CheckedSub + CheckedMul + Into<BigInt>
{
}

impl<T> NumInteger for T where
    T: Number + num_integer::Integer + Signed + CheckedAdd + CheckedSub + CheckedMul + Into<BigInt>
{
}

/// The Euclidean domain ℤ, with elements of the type `T`.
///
/// An overflow is an [`Error::Limit`](crate::Error::Limit) inside
/// [`Options::run`](crate::Options::run), and a panic outside.
///
/// ```
/// use algebra_core::{NumIntegers, PrincipalIdealDomain};
///
/// assert_eq!(NumIntegers::<i64>::new().gcd(&-12, &18), 6);
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct NumIntegers<T>(PhantomData<T>);

impl<T: NumInteger> NumIntegers<T> {
    /// The ring.
    pub fn new() -> Self {
        Self(PhantomData)
    }

    /// The value of an element.
    pub fn to_integer(&self, a: &T) -> Integer {
        Integer::from(Into::<BigInt>::into(a.clone()))
    }
}

impl<T: NumInteger> Default for NumIntegers<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Debug for NumIntegers<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(std::any::type_name::<T>())
    }
}

impl<T: NumInteger> Ring for NumIntegers<T> {
    type Element = T;

    fn zero(&self) -> T {
        T::zero()
    }
    fn one(&self) -> T {
        T::one()
    }
    fn add(&self, a: &T, b: &T) -> T {
        fitting(a.checked_add(b))
    }
    fn sub(&self, a: &T, b: &T) -> T {
        fitting(a.checked_sub(b))
    }
    fn neg(&self, a: &T) -> T {
        self.sub(&T::zero(), a)
    }
    fn mul(&self, a: &T, b: &T) -> T {
        fitting(a.checked_mul(b))
    }
    fn characteristic(&self) -> Integer {
        Integer::ZERO
    }
    fn random_element(&self, rng: &mut Rng) -> T {
        self.int(rng.signed(10))
    }
    fn format(&self, a: &T) -> String {
        a.to_string()
    }
}

impl<T: NumInteger> Domain for NumIntegers<T> {
    fn divide(&self, a: &T, b: &T) -> Option<T> {
        let (q, r) = (!b.is_zero()).then(|| self.div_rem(a, b))?;
        r.is_zero().then_some(q)
    }

    fn normalizing_unit(&self, a: &T) -> T {
        if a.is_negative() { -T::one() } else { T::one() }
    }
}

impl<T: NumInteger> EuclideanDomain for NumIntegers<T> {
    /// The remainder has the sign of b.
    fn div_rem(&self, a: &T, b: &T) -> (T, T) {
        if b.is_zero() {
            (T::zero(), a.clone())
        } else if *b == -T::one() {
            // The one division that can overflow.
            (self.neg(a), T::zero())
        } else {
            a.div_mod_floor(b)
        }
    }

    fn size(&self, a: &T) -> Integer {
        self.to_integer(a).abs()
    }
}
