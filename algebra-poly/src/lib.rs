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
mod monomial;
mod polynomial;
mod ring;
#[doc(hidden)]
pub mod text;

pub use closed::{Element, FactoriallyClosed, FactoringField, Model, PerfectField};
#[doc(hidden)]
pub use monomial::packed;
pub use monomial::{MAX_DEGREE, Order};
pub use polynomial::Polynomial;
pub use ring::PolynomialRing;
