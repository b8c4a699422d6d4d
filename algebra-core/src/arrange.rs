//! Sorting that is compiled once.
//!
//! The standard library compiles a sort of some ten kilobytes for each type and comparison. Here
//! one sort of indices serves them all, at the price of an indirect call for each comparison.

use std::cmp::Ordering;

use crate::list::List;

/// Stable sorts, for everywhere but the innermost loops.
pub trait Arrange<T> {
    /// Sorts by a comparison.
    fn arrange_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    /// Sorts by a key, which is computed once for each item.
    fn arrange_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        let swaps = swaps(self.len(), &mut |i, j| compare(&self[i], &self[j]));
        swaps.into_iter().enumerate().for_each(|(i, j)| self.swap(i, j));
    }

    fn arrange_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        let mut keys = Vec::with_capacity(self.len());
        for item in &*self {
            keys.push(key(item));
        }
        let swaps = swaps(self.len(), &mut |i, j| keys[i].cmp(&keys[j]));
        swaps.into_iter().enumerate().for_each(|(i, j)| self.swap(i, j));
    }
}

/// The places with which to swap places 0, 1, … in turn, so as to sort a list.
#[inline(never)]
fn swaps(len: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..len).all(|i| compare(i - 1, i).is_le()) {
        return Vec::new();
    }
    let mut order = (0..len).list();
    order.sort_by(|&i, &j| compare(i, j));
    for i in 0..len {
        while order[i] < i {
            order[i] = order[order[i]];
        }
    }
    order
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rng;

    #[test]
    fn agrees_with_the_stable_sort() {
        let rng = &mut Rng::new(1);
        for len in 0..60 {
            let mut expected: Vec<_> = (0..len).map(|i| (rng.index(9), i)).collect();
            let (mut by_key, mut by_comparison) = (expected.clone(), expected.clone());
            expected.sort_by_key(|pair| pair.0);
            by_key.arrange_by_key(|pair| pair.0);
            by_comparison.arrange_by(|a, b| a.0.cmp(&b.0));
            assert_eq!([by_key, by_comparison], [expected.clone(), expected]);
        }
    }
}
