//! The ladder of traits. A field is a Euclidean domain, and that a principal ideal domain,
//! through blanket implementations.

mod domain;
mod field;
mod ring;

pub use domain::{Bezout, Domain, EuclideanDomain, PrincipalIdealDomain};
pub use field::Field;
pub use ring::Ring;
