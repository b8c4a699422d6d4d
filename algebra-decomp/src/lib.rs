//! Minimal primes, radicals and primary decomposition, over every factorially closed ring.
//!
//! ```
//! use algebra_core::Integers;
//! use algebra_decomp::Decompose;
//! use algebra_groebner::Ideal;
//! use algebra_poly::PolynomialRing;
//!
//! let ring = PolynomialRing::new(Integers, ["x"])?;
//! let primes = Ideal::parse(&ring, "4*x, x^2")?.associated_primes()?;
//! assert_eq!(format!("{primes:?}"), "[(x), (2, x)]");
//! # Ok::<(), algebra_core::Error>(())
//! ```

mod absolute;
pub mod chains;
mod coefficients;
mod component;
mod cone;
mod decompose;
mod factorized;
pub mod gtz;
mod local;
mod normalization;
mod primary;
mod primes;
mod quotient;
mod radical;
mod verify;

pub use absolute::{AbsolutePrime, AbsolutePrimes};
pub use component::Component;
pub use decompose::Decompose;
pub use normalization::{Normalization, Normalize};
pub use quotient::{QuotientField, QuotientIdeal, QuotientRing};
pub use radical::Radical;
pub use verify::{Fault, Verdict, verify, verify_inside};

/// What Lasker's other crates build on. Not a stable interface.
#[doc(hidden)]
pub mod localization_steps {
    pub use crate::primary::{Extension, best_parameters};
}
