//! Searches among many leads by bit sets (after Roune and Stillman, 2012).

mod divisors;
mod exact;
mod multiples;
mod set;

pub(super) use self::divisors::Divisors;
pub(super) use self::exact::{ExactDivisors, MOST_VARIABLES};
pub(super) use self::multiples::Multiples;
pub(super) use self::set::Set;
