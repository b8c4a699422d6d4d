//! Decimal numerals.

use algebra_core::{Integer, Rational};

/// A numeral `whole.fraction` times a power of 10.
#[derive(Clone, Copy)]
pub(super) struct Numeral<'a> {
    pub whole: &'a str,
    pub fraction: &'a str,
    pub exponent: i64,
}

impl Numeral<'_> {
    /// The value, if it is written as an integer.
    pub fn integer(&self) -> Option<Integer> {
        (self.fraction.is_empty() && self.exponent == 0).then(|| natural(self.whole))
    }

    /// The value. Its [`bits`](Self::bits) must have been found reasonable.
    pub fn value(&self) -> Rational {
        let digits = natural(&[self.whole, self.fraction].concat());
        let shift = self.exponent - self.fraction.len() as i64;
        let power = Integer::from(10).pow(shift.unsigned_abs() as u32);
        if shift >= 0 {
            return (digits * power).into();
        }
        Rational::new(digits, power).expect("a power of 10 is not 0")
    }

    /// About the binary logarithm of its numerator and denominator.
    pub fn bits(&self) -> f64 {
        let digits = match self.whole.as_bytes() {
            [] | [b'0' | b'1'] => 0.0,
            [digit] => f64::from(digit - b'0').log10(),
            whole => whole.len() as f64,
        };
        (digits + self.fraction.len() as f64 + self.exponent.abs() as f64) * 10f64.log2()
    }
}

/// The number with these ASCII digits. Halving them keeps the cost below quadratic.
pub fn natural(digits: &str) -> Integer {
    match digits.len() {
        0..=18 => digits.bytes().fold(0, |n, digit| 10 * n + i64::from(digit - b'0')).into(),
        19..=4000 => digits.parse().expect("the caller has checked the digits"),
        length => {
            let (high, low) = digits.split_at(length / 2);
            natural(high) * Integer::from(10).pow(low.len() as u32) + natural(low)
        }
    }
}
