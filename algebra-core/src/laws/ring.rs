//! The laws of a commutative ring, and the agreement of its hooks with their defaults.

use super::{Verdict, check, law};
use crate::{Integer, Ring, Rng};

/// Tests the laws of [`Ring`], and each derived method against its definition.
pub fn ring<R: Ring>(r: &R) -> Verdict {
    law!(r, "a + 0 = a", |a, _, _| r.add(a, &r.zero()) == *a);
    law!(r, "a + b = b + a", |a, b, _| r.add(a, b) == r.add(b, a));
    law!(r, "(a + b) + c = a + (b + c)", |a, b, c| r.add(&r.add(a, b), c)
        == r.add(a, &r.add(b, c)));
    law!(r, "a + (-a) = 0", |a, _, _| r.add(a, &r.neg(a)) == r.zero());
    law!(r, "1a = a", |a, _, _| r.mul(&r.one(), a) == *a);
    law!(r, "ab = ba", |a, b, _| r.mul(a, b) == r.mul(b, a));
    law!(r, "(ab)c = a(bc)", |a, b, c| r.mul(&r.mul(a, b), c) == r.mul(a, &r.mul(b, c)));
    law!(r, "a(b + c) = ab + ac", |a, b, c| {
        r.mul(a, &r.add(b, c)) == r.add(&r.mul(a, b), &r.mul(a, c))
    });
    check(r, "the characteristic is the order of 1", 1, &|_, _, _| {
        let (n, vanishes) = (r.characteristic(), |n: &Integer| multiple(r, n) == r.zero());
        if n.is_zero() {
            let sums = std::iter::successors(Some(r.one()), |sum| Some(r.add(sum, &r.one())));
            return Ok(sums.take(100).all(|sum| sum != r.zero()));
        }
        Ok(!n.is_negative()
            && vanishes(&n)
            && !n.factor()?.iter().any(|(p, _)| vanishes(&(&n / p))))
    })?;
    check(r, "random elements vary, and follow their seed", 1, &|_, _, _| {
        let draw = |seed| r.random_element(&mut Rng::new(seed));
        Ok(draw(0) == draw(0) && (r.is_zero(&r.one()) || (1..64).any(|seed| draw(seed) != draw(0))))
    })?;
    derived_methods(r)?;
    row_operations(r)
}

/// The element n·1 for n ≥ 0, by additions alone.
fn multiple<R: Ring>(r: &R, n: &Integer) -> R::Element {
    (0..n.bits()).rev().fold(r.zero(), |sum, i| {
        r.add(&r.add(&sum, &sum), &if n.bit(i) { r.one() } else { r.zero() })
    })
}

fn derived_methods<R: Ring>(r: &R) -> Verdict {
    law!(r, "sub(a, b) = a + (-b)", |a, b, _| r.sub(a, b) == r.add(a, &r.neg(b)));
    law!(r, "is_zero(a) means a = 0", |a, _, _| r.is_zero(a) == (*a == r.zero()));
    law!(r, "is_one(a) means a = 1", |a, _, _| r.is_one(a) == (*a == r.one()));
    check(r, "integer(n) = int(n) = 1 + ... + 1", 1, &|_, _, _| {
        Ok((0..20).chain([255, 256, 32003, 1 << 30]).all(|n: i64| {
            let sum = multiple(r, &n.into());
            let signed = [(-n, r.neg(&sum)), (n, sum)];
            signed.iter().all(|(n, sum)| r.int(*n) == *sum && r.integer(&(*n).into()) == *sum)
        }))
    })?;
    law!(r, "pow(a, n) = pow_integer(a, n) = a ... a", |a, _, _| {
        let powers = std::iter::successors(Some(r.one()), |power| Some(r.mul(power, a)));
        (0..4u64).zip(powers).all(|(n, p)| r.pow(a, n) == p && r.pow_integer(a, &n.into()) == p)
    });
    law!(r, "format tells a from b", |a, b, _| (a == b) == (r.format(a) == r.format(b)));
    law!(r, "append_text appends format(a)", |a, _, _| {
        let mut text = String::from("=");
        r.append_text(&mut text, a);
        text == format!("={}", r.format(a))
    });
    law!(r, "add_assign gives a + b", |a, b, _| {
        let mut sum = a.clone();
        r.add_assign(&mut sum, b);
        sum == r.add(a, b)
    });
    law!(r, "add_product gives a + bc", |a, b, c| {
        let mut sum = a.clone();
        r.add_product(&mut sum, b, c);
        sum == r.add(a, &r.mul(b, c))
    });
    Ok(())
}

/// Lengths of a row and of the values added to it. The last spans several blocks of a vector kernel.
const LENGTHS: [(usize, usize); 5] = [(0, 0), (1, 3), (3, 2), (8, 8), (67, 67)];

fn row_operations<R: Ring>(r: &R) -> Verdict {
    type Rows<'a, E> = &'a dyn Fn(Vec<E>, &E, &[E]) -> bool;
    let on_rows = |law, holds: Rows<'_, R::Element>| {
        check(r, law, 12, &|a, b, c| {
            let (pool, rng) = ([a, b, c, &r.zero(), &r.neg(&r.one())], &mut Rng::new(0));
            let mut row = |n| (0..n).map(|_| pool[rng.index(5)].clone()).collect::<Vec<_>>();
            Ok(LENGTHS.iter().all(|&(m, n)| holds(row(m), c, &row(n))))
        })
    };
    on_rows("add_scaled agrees with its default", &|mut row, c, values| {
        let mut expected = row.clone();
        expected.iter_mut().zip(values).for_each(|(sum, v)| *sum = r.add(sum, &r.mul(c, v)));
        r.add_scaled(&mut row, c, values);
        row == expected
    })?;
    on_rows("add_scaled_sparse agrees with its default", &|mut row, c, values| {
        let all = 0..row.len() as u32;
        let patterns: [Vec<u32>; 2] =
            [all.clone().rev().filter(|i| i % 3 != 1).collect(), all.filter(|&i| i != 2).collect()];
        patterns.into_iter().all(|mut columns| {
            columns.truncate(values.len());
            let (values, mut expected) = (&values[..columns.len()], row.clone());
            for (&i, v) in columns.iter().zip(values) {
                expected[i as usize] = r.add(&row[i as usize], &r.mul(c, v));
            }
            r.add_scaled_sparse(&mut row, c, &columns, values);
            row == expected
        })
    })?;
    on_rows("add_combination agrees with its default", &|mut row, c, values| {
        let (mut expected, minus_one) = (row.clone(), r.neg(&r.one()));
        let half = &values[values.len() / 2..];
        let terms = [(c, values), (&minus_one, half), (c, half), (&minus_one, values), (c, values)];
        terms.iter().for_each(|(c, values)| r.add_scaled(&mut expected, c, values));
        r.add_combination(&mut row, &terms);
        row == expected
    })?;
    on_rows("convolve gives the product of polynomials", &|row, _, values| {
        let product = (!row.is_empty()).then(|| r.convolve(&row, values)).flatten();
        product.is_none_or(|product| {
            let mut expected = vec![r.zero(); row.len() + values.len() - 1];
            row.iter().enumerate().for_each(|(i, c)| r.add_scaled(&mut expected[i..], c, values));
            product == expected
        })
    })?;
    on_rows("dot agrees with its default", &|row, _, values| {
        let products = row.iter().zip(values).map(|(u, v)| r.mul(u, v));
        r.dot(&row, values) == products.fold(r.zero(), |sum, product| r.add(&sum, &product))
    })
}
