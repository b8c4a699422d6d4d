//! The operators on polynomials.

use std::hash::{Hash, Hasher};
use std::iter::{Product, Sum};
use std::ops::{Add, Div, Mul, Neg, Sub};

use algebra_core::internal::infallible;
use algebra_core::runtime::or_unwind;
use algebra_core::{Domain, Error, Field, Integer, Rational, Ring, owned_operators};

use crate::Polynomial;

macro_rules! operator {
    ($Op:ident $op:ident $checked:ident) => {
        impl<R: Ring> $Op for &Polynomial<R> {
            type Output = Polynomial<R>;
            fn $op(self, other: Self) -> Polynomial<R> {
                infallible(|| self.$checked(other))
            }
        }
        impl<R: Ring> $Op<i64> for &Polynomial<R> {
            type Output = Polynomial<R>;
            fn $op(self, n: i64) -> Polynomial<R> {
                self.$op(self.ring.int(n))
            }
        }
        impl<R: Ring> $Op<i64> for Polynomial<R> {
            type Output = Polynomial<R>;
            fn $op(self, n: i64) -> Polynomial<R> {
                (&self).$op(n)
            }
        }
        impl<R: Ring> $Op<&Polynomial<R>> for i64 {
            type Output = Polynomial<R>;
            fn $op(self, f: &Polynomial<R>) -> Polynomial<R> {
                f.ring.int(self).$op(f)
            }
        }
        impl<R: Ring> $Op<Polynomial<R>> for i64 {
            type Output = Polynomial<R>;
            fn $op(self, f: Polynomial<R>) -> Polynomial<R> {
                self.$op(&f)
            }
        }
    };
}
operator!(Add add checked_add);
operator!(Sub sub checked_sub);
operator!(Mul mul checked_mul);

impl<R: Ring> Neg for &Polynomial<R> {
    type Output = Polynomial<R>;

    fn neg(self) -> Polynomial<R> {
        self.map_coefficients(&self.ring, |c| self.ring.coefficients().neg(c))
    }
}

owned_operators!([R: Ring] Polynomial<R>);

/// Exact division. It fails as an operator does unless the divisor divides.
impl<R: Domain> Div for &Polynomial<R> {
    type Output = Polynomial<R>;

    fn div(self, divisor: Self) -> Polynomial<R> {
        let inexact = || Error::Invalid(format!("{divisor} does not divide the polynomial"));
        infallible(|| self.divide(divisor)?.ok_or_else(inexact))
    }
}

owned_operators!([R: Domain] Polynomial<R>: Div div DivAssign div_assign);

macro_rules! scalar {
    ($Op:ident $op:ident, $Bound:ident, $Scalar:ty, $image:expr) => {
        impl<R: $Bound> $Op<$Scalar> for &Polynomial<R> {
            type Output = Polynomial<R>;
            fn $op(self, c: $Scalar) -> Polynomial<R> {
                self.$op(self.ring.constant($image(self.ring.coefficients(), &c.into())))
            }
        }
        impl<R: $Bound> $Op<$Scalar> for Polynomial<R> {
            type Output = Polynomial<R>;
            fn $op(self, c: $Scalar) -> Polynomial<R> {
                (&self).$op(c)
            }
        }
    };
}
scalar!(Div div, Domain, i64, R::integer);
scalar!(Mul mul, Ring, Integer, R::integer);
scalar!(Div div, Domain, Integer, R::integer);
scalar!(Mul mul, Field, Rational, fraction);
scalar!(Div div, Field, Rational, fraction);

fn fraction<K: Field>(k: &K, value: &Rational) -> K::Element {
    or_unwind(
        k.rational(value)
            .ok_or_else(|| Error::Invalid(format!("{value} divides by zero in this field"))),
    )
}

macro_rules! fold {
    ($Fold:ident $fold:ident $in_ring:ident) => {
        /// With no polynomial there is no ring, and this fails as an operator does. The ring's own
        #[doc = concat!("[`", stringify!($in_ring), "`](crate::PolynomialRing::", stringify!($in_ring), ") takes any number.")]
        impl<R: Ring> $Fold for Polynomial<R> {
            fn $fold<I: Iterator<Item = Self>>(polynomials: I) -> Self {
                let mut polynomials = polynomials.peekable();
                let ring = polynomials.peek().map(|first| first.ring.clone());
                let empty = || Error::Invalid("an empty list of polynomials has no ring".into());
                infallible(|| ring.ok_or_else(empty)?.$in_ring(polynomials))
            }
        }

        impl<'a, R: Ring> $Fold<&'a Self> for Polynomial<R> {
            fn $fold<I: Iterator<Item = &'a Self>>(polynomials: I) -> Self {
                polynomials.cloned().$fold()
            }
        }
    };
}
fold!(Sum sum sum_of);
fold!(Product product product_of);

impl<R: Ring<Element: Eq>> Eq for Polynomial<R> {}

impl<R: Ring<Element: Hash>> Hash for Polynomial<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.coefficients, &*self.exponents).hash(state);
    }
}
