//! Monomials and their orders. A monomial is a slice of exponents, one for each variable.

mod layout;
mod monoid;
mod order;
mod products;
mod table;

use algebra_core::Error;

pub use layout::{Key, Layout, Positions};
pub use monoid::{Exponents, Monoid};
pub(crate) use order::Blocks;
pub use order::Order;
pub(crate) use products::{Product, Quotient};
pub use table::{Missed, Monomial, Table, Words};

/// The greatest total degree of a term, counted with the weights of a weighted order.
pub const MAX_DEGREE: u32 = i32::MAX as u32;

/// The error for a degree above [`MAX_DEGREE`].
pub fn degree_limit() -> Error {
    Error::Limit(format!("a degree is above {MAX_DEGREE}"))
}

pub(crate) fn total_degree(exponents: &[u32]) -> u64 {
    exponents.iter().map(|&e| u64::from(e)).sum()
}

/// Whether the monomial with the exponents a divides that with the exponents b.
#[inline]
pub fn divides(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}
