//! Rings made of types that implement the traits of `num-traits` and `num-integer`.

mod integers;
mod ring;

pub use integers::{NumInteger, NumIntegers};
pub use ring::{NumField, NumRing, Number};

use crate::Error;
use crate::runtime::or_unwind;

/// The result of a checked operation. An overflow fails as an operator does.
fn fitting<T>(result: Option<T>) -> T {
    let overflow = || Error::Limit(format!("`{}` overflowed", std::any::type_name::<T>()));
    or_unwind(result.ok_or_else(overflow))
}
