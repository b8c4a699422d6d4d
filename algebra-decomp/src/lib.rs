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
mod base_ring;
pub mod chains;
mod coefficients;
mod component;
mod cone;
mod decompose;
mod extension;
mod factorized;
mod generic_point;
mod ground;
pub mod gtz;

mod normalization;
mod primary;
mod primes;
mod quotient;
mod radical;
#[cfg(feature = "serde")]
mod serialization;
mod symmetry;
mod torsion;
mod verify;

pub use absolute::{AbsolutePrime, AbsolutePrimes};
pub use component::Component;
pub use decompose::Decompose;
pub use normalization::{Normalization, Normalize};
pub use quotient::{QuotientField, QuotientIdeal, QuotientRing};
pub use radical::Radical;
pub use verify::{Fault, Verdict, verify, verify_components, verify_inside};

/// What Lasker's other crates build on. It is not a stable interface, and `lasker` does not export it.
#[doc(hidden)]
pub mod internal {
    pub use crate::base_ring::{Base, Basis};
    pub use crate::component::{arranged, restored, with_primary};
    pub use crate::extension::{Extension, best_parameters};
    pub use crate::factorized::{bases as factorized_bases, contains_one_of, minimal_members};
    pub use crate::gtz::fibres::by_fibres;
    pub use crate::gtz::trace::Tracing;
}
