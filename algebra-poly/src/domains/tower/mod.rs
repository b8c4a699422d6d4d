//! One type for every tower of function fields and algebraic extensions over a perfect field.

mod field;

use std::fmt;
use std::sync::Arc;

use algebra_core::runtime::or_unwind;
use algebra_core::{Error, Fraction, Result};

use crate::{Algebraic, AlgebraicExtension, PerfectField, Polynomial, RationalFunctions};

/// A field built on K at run time, by any number of steps k(u) and k\[a\]/(m). Clones are cheap.
///
/// Nesting [`RationalFunctions`] and [`AlgebraicExtension`] gives a type for each shape of tower.
/// This is one type for all, so the algorithms are compiled once.
///
/// ```
/// use algebra_core::{PrimeField, Ring};
/// use algebra_poly::{PolynomialRing, Tower};
///
/// let k = Tower::new(PrimeField::new(2)?).with_parameters(["t"])?;
/// let ring = PolynomialRing::new(k.clone(), ["a"])?;
/// let t = ring.constant(k.named_elements().remove(0).1);
/// let l = k.with_root(&(ring.variable(0).pow(2) - t))?;
/// assert_eq!(l.format(&l.pow(&l.named_elements()[1].1, 3)), "(t)*a");
/// # Ok::<(), algebra_core::Error>(())
/// ```
#[derive(Clone, PartialEq)]
pub struct Tower<K: PerfectField>(Level<K>);

#[derive(Clone, PartialEq)]
enum Level<K: PerfectField> {
    Ground(K),
    Functions(RationalFunctions<Tower<K>>),
    Extension(AlgebraicExtension<Tower<K>>),
}

/// An element of a [`Tower`].
#[derive(Clone, Debug, PartialEq)]
pub struct TowerElement<K: PerfectField>(Value<K>);

/// The variant is that of the top level of the tower.
#[derive(Clone, Debug, PartialEq)]
enum Value<K: PerfectField> {
    Ground(K::Element),
    Functions(Arc<Fraction<Polynomial<Tower<K>>>>),
    Extension(Algebraic<TowerElement<K>>),
}

impl<K: PerfectField> Tower<K> {
    /// The tower of height 0, which is the field `ground`.
    pub fn new(ground: K) -> Self {
        Self(Level::Ground(ground))
    }

    /// The field of rational functions over this one. Fails if a name is used twice.
    pub fn with_parameters(
        &self,
        names: impl IntoIterator<Item = impl Into<String>>,
    ) -> Result<Self> {
        Ok(Self(Level::Functions(RationalFunctions::new(self.clone(), names)?)))
    }

    /// This field with a root of m, which lies in a ring over it with one variable.
    ///
    /// Fails with [`Error::NotPrime`] unless m is irreducible.
    pub fn with_root(&self, m: &Polynomial<Self>) -> Result<Self> {
        if m.ring().coefficients() != self {
            return Err(Error::RingMismatch);
        }
        Ok(Self(Level::Extension(AlgebraicExtension::new(m)?)))
    }

    /// The tower without its last step; none at height 0.
    pub fn base(&self) -> Option<&Self> {
        match &self.0 {
            Level::Ground(_) => None,
            Level::Functions(k) => Some(k.base()),
            Level::Extension(k) => Some(k.base()),
        }
    }

    /// The image of an element of the [`base`](Self::base); at height 0, the element itself.
    pub fn embed(&self, c: TowerElement<K>) -> TowerElement<K> {
        match &self.0 {
            Level::Ground(_) => c,
            Level::Functions(k) => TowerElement(Value::Functions(k.embed(c).into())),
            Level::Extension(k) => TowerElement(Value::Extension(k.embed(c))),
        }
    }
}

impl<K: PerfectField> fmt::Debug for Tower<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Level::Ground(k) => k.fmt(f),
            Level::Functions(k) => k.fmt(f),
            Level::Extension(k) => k.fmt(f),
        }
    }
}

/// An element of another tower fails as an operator does.
#[cold]
fn mismatch<T>() -> T {
    or_unwind(Err(Error::RingMismatch))
}
