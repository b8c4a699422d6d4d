//! The ring or field of a type with the standard operators.

use std::fmt::{self, Debug, Display};
use std::ops::{Div, Sub};

use num_traits::{CheckedAdd, CheckedMul, CheckedSub, One, Zero};

use super::fitting;
use crate::{Error, Field, Integer, Result, Ring, Rng};

/// A type with `+`, `-`, `*`, 0 and 1, and an exact equality, which floating-point types lack.
pub trait Number:
    Zero + One + Sub<Output = Self> + Clone + Eq + Debug + Display + Send + Sync + 'static
{
}

impl<T> Number for T where
    T: Zero + One + Sub<Output = T> + Clone + Eq + Debug + Display + Send + Sync + 'static
{
}

/// The ring whose elements are the values of `T`, under its own operators.
///
/// ```
/// use algebra_core::{Error, NumRing, Options, Ring};
///
/// let big = NumRing::<num_bigint::BigInt>::unbounded();
/// assert_eq!(big.pow(&big.int(2), 70).to_string(), "1180591620717411303424");
///
/// let small = NumRing::<i64>::checked();
/// let overflow = Options::new().run(|| Ok(small.pow(&2, 70)));
/// assert!(matches!(overflow, Err(Error::Limit(_))));
/// ```
#[derive(Clone)]
pub struct NumRing<T, const FIELD: bool = false> {
    add: Operation<T>,
    sub: Operation<T>,
    mul: Operation<T>,
    sample: Option<fn(&mut Rng) -> T>,
    characteristic: Integer,
    order: Option<Integer>,
}

type Operation<T> = fn(&T, &T) -> Option<T>;

/// A [`NumRing`] that is a field, whose inverses come from the operator `/`.
pub type NumField<T> = NumRing<T, true>;

impl<T: Number, const FIELD: bool> NumRing<T, FIELD> {
    /// The ring of characteristic 0 of a type that grows as needed.
    ///
    /// A type that owns no memory cannot grow, and does not compile here:
    ///
    /// ```compile_fail
    /// algebra_core::NumRing::<i64>::unbounded();
    /// ```
    pub fn unbounded() -> Self {
        const {
            assert!(
                std::mem::needs_drop::<T>(),
                "this type can overflow: use `checked` or `finite`"
            );
        }
        Self::of_operators()
    }

    /// The ring of characteristic 0 of a type that can overflow.
    ///
    /// An overflow is an [`Error::Limit`] inside [`Options::run`](crate::Options::run), and a
    /// panic outside.
    pub fn checked() -> Self
    where
        T: CheckedAdd + CheckedSub + CheckedMul,
    {
        Self {
            add: T::checked_add,
            sub: T::checked_sub,
            mul: T::checked_mul,
            ..Self::of_operators()
        }
    }

    /// The ring with `order` elements, which `sample` draws uniformly.
    ///
    /// Fails unless `order`·1 = 0.
    pub fn finite(order: Integer, sample: fn(&mut Rng) -> T) -> Result<Self> {
        let ring = Self::of_operators().with_sampler(sample);
        if order < Integer::ONE || !ring.integer(&order).is_zero() {
            return Err(Error::Invalid(format!("{ring:?} does not have {order} elements")));
        }
        let mut characteristic = order.clone();
        for (p, multiplicity) in order.factor()? {
            for _ in 0..multiplicity {
                if ring.integer(&(&characteristic / &p)).is_zero() {
                    characteristic /= &p;
                }
            }
        }
        Ok(Self { characteristic, order: Some(order), ..ring })
    }

    /// The same ring with its random elements drawn by `sample`, and not among the small integers.
    #[must_use]
    pub fn with_sampler(self, sample: fn(&mut Rng) -> T) -> Self {
        Self { sample: Some(sample), ..self }
    }

    fn of_operators() -> Self {
        Self {
            add: |a, b| Some(a.clone() + b.clone()),
            sub: |a, b| Some(a.clone() - b.clone()),
            mul: |a, b| Some(a.clone() * b.clone()),
            sample: None,
            characteristic: Integer::ZERO,
            order: None,
        }
    }
}

impl<T, const FIELD: bool> PartialEq for NumRing<T, FIELD> {
    fn eq(&self, other: &Self) -> bool {
        self.order == other.order
    }
}

impl<T, const FIELD: bool> Debug for NumRing<T, FIELD> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(std::any::type_name::<T>())
    }
}

impl<T: Number, const FIELD: bool> Ring for NumRing<T, FIELD> {
    type Element = T;

    fn zero(&self) -> T {
        T::zero()
    }
    fn one(&self) -> T {
        T::one()
    }
    fn add(&self, a: &T, b: &T) -> T {
        fitting((self.add)(a, b))
    }
    fn sub(&self, a: &T, b: &T) -> T {
        fitting((self.sub)(a, b))
    }
    fn neg(&self, a: &T) -> T {
        self.sub(&T::zero(), a)
    }
    fn mul(&self, a: &T, b: &T) -> T {
        fitting((self.mul)(a, b))
    }
    fn is_zero(&self, a: &T) -> bool {
        a.is_zero()
    }
    fn characteristic(&self) -> Integer {
        self.characteristic.clone()
    }
    fn random_element(&self, rng: &mut Rng) -> T {
        match self.sample {
            Some(sample) => sample(rng),
            None => self.int(rng.signed(10)),
        }
    }
    fn format(&self, a: &T) -> String {
        a.to_string()
    }
}

impl<T: Number + Div<Output = T>> Field for NumField<T> {
    /// Fails as an operator does if `/` rounds, as that of the integers does.
    fn inverse(&self, a: &T) -> Option<T> {
        let inverse = (!a.is_zero()).then(|| T::one() / a.clone())?;
        if !self.is_one(&self.mul(a, &inverse)) {
            let why = format!("{self:?} is not a field: {a} has no inverse");
            return crate::runtime::or_unwind(Err(Error::Invalid(why)));
        }
        Some(inverse)
    }

    fn order(&self) -> Option<Integer> {
        self.order.clone()
    }
}
