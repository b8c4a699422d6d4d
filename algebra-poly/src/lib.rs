//! Polynomials over any ring: monomial orders, arithmetic, text, and factorization.
//!
//! ```
//! use algebra_core::Integers;
//! use algebra_poly::PolynomialRing;
//!
//! let ring = PolynomialRing::new(Integers, ["x", "y"])?;
//! let (x, y) = (ring.variable(0), ring.variable(1));
//! assert_eq!((&x * &y + 1).pow(2).to_string(), "x^2*y^2 + 2*x*y + 1");
//! # Ok::<(), algebra_core::Error>(())
//! ```

mod closed;
mod domains;
mod factor;
mod gcd;
mod images;
#[cfg(feature = "laws")]
pub mod laws;
mod monomial;
mod polynomial;
mod ring;
#[doc(hidden)]
pub mod text;
mod univariate;

pub use closed::{Element, FactoriallyClosed, FactoringField, Model, PerfectField};
pub use domains::{
    Algebraic, AlgebraicExtension, RationalFunctions, Residues, RingMap, Tower, TowerElement,
    UnivariateRing,
};
pub use factor::{AbsoluteFactor, Factorization};
#[doc(hidden)]
pub use monomial::packed;
pub use monomial::{MAX_DEGREE, Order};
pub use polynomial::Polynomial;
pub use ring::PolynomialRing;
pub use univariate::Univariate;
