//! Products of polynomials over ℤ. A long coefficient is a polynomial in 2³², and Kronecker's
//! substitution makes one variable of the two.

use num_bigint::{BigInt, BigUint, Sign};

use super::transform::{self, MAX_BITS};
use crate::Integer;

/// The sum of the `a[i]`·`b[i]`. Products of words are gathered in a double word.
pub(crate) fn integer_dot(a: &[Integer], b: &[Integer]) -> Integer {
    let (mut sum, mut words) = (Integer::ZERO, 0i128);
    for i in 0..a.len().min(b.len()) {
        if let (Some(x), Some(y)) = (a[i].to_i64(), b[i].to_i64()) {
            let product = i128::from(x) * i128::from(y);
            words = words.checked_add(product).unwrap_or_else(|| {
                sum += &Integer::from(words);
                product
            });
        } else if !a[i].is_zero() && !b[i].is_zero() {
            sum.add_product(&a[i], &b[i]);
        }
    }
    match sum.is_zero() {
        true => words.into(),
        false if words == 0 => sum,
        false => sum + Integer::from(words),
    }
}

/// The product, unless the schoolbook method looks faster.
pub(crate) fn integer_product(a: &[Integer], b: &[Integer]) -> Option<Vec<Integer>> {
    if a.len().min(b.len()) < 8 {
        return None;
    }
    let [(a_long, a_words), (b_long, b_words)] = [a, b].map(|f| {
        let long = f.iter().filter(|c| c.to_i64().is_none()).count();
        (long as f64, f.iter().map(|c| c.bits().div_ceil(64)).sum::<u64>() as f64)
    });
    let (m, n, (widths, bits)) = (a.len() as f64, b.len() as f64, layout(a, b));
    let allocations = a_long * n + b_long * m - a_long * b_long;
    let schoolbook = 2.0 * m * n + 60.0 * allocations + a_words * b_words;
    let cost = transform::cost((a.len() + b.len() - 1) * (widths[0] + widths[1] - 1), bits);
    (bits <= MAX_BITS && cost as f64 + 100.0 * (m + n) < schoolbook).then(|| kronecker(a, b))
}

/// The number of digits of a coefficient of each, and the size of a sum of products of digits.
fn layout(a: &[Integer], b: &[Integer]) -> ([usize; 2], u32) {
    let heights = [a, b].map(|f| f.iter().map(Integer::bits).max().unwrap_or(0).max(1));
    let terms = a.len().min(b.len());
    let whole = heights[0] + heights[1] + u64::from(terms.ilog2()) + 1;
    if whole <= MAX_BITS.into() && heights.iter().all(|&height| height < 64) {
        return ([1, 1], whole as u32);
    }
    let widths = heights.map(|height| height.div_ceil(32) as usize);
    (widths, 65 + (terms * widths[0].min(widths[1])).ilog2())
}

pub(super) fn kronecker(a: &[Integer], b: &[Integer]) -> Vec<Integer> {
    let (widths, bits) = layout(a, b);
    let slot = widths[0] + widths[1] - 1;
    let [a, b] = [(a, widths[0]), (b, widths[1])].map(|(f, width)| {
        let mut digits = vec![0; (f.len() - 1) * slot + width];
        for (c, digits) in f.iter().zip(digits.chunks_mut(slot)) {
            match c.to_i64() {
                Some(word) if width == 1 || word.unsigned_abs() >> 32 == 0 => digits[0] = word,
                _ => {
                    let sign = if c.is_negative() { -1 } else { 1 };
                    let c = BigInt::from(c);
                    digits.iter_mut().zip(c.iter_u32_digits()).for_each(|(place, digit)| {
                        *place = sign * i64::from(digit);
                    });
                }
            }
        }
        digits
    });
    transform::product(&a, &b, bits).chunks(slot).map(carried).collect()
}

/// The sum of the `columns[i]`·2³²ⁱ.
fn carried(columns: &[i128]) -> Integer {
    if let [only] = columns {
        return (*only).into();
    }
    let (mut digits, mut carry) = (Vec::with_capacity(columns.len() + 3), 0);
    for column in columns.iter().chain(&[0; 3]) {
        carry += column;
        digits.push(carry as u32);
        carry >>= 32;
    }
    if carry == 0 {
        return BigInt::from(BigUint::new(digits)).into();
    }
    // The digits are the two's complement of a negative number.
    digits.iter_mut().for_each(|digit| *digit = !*digit);
    BigInt::from_biguint(Sign::Minus, BigUint::new(digits) + 1u32).into()
}
