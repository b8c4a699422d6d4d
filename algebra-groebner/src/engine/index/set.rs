//! Sets of small numbers, as bits.

use smallvec::SmallVec;

#[derive(Clone, Default)]
pub(in crate::engine) struct Set(pub(super) SmallVec<[u64; 4]>);

impl Set {
    #[inline]
    pub fn contains(&self, i: usize) -> bool {
        self.0.get(i / 64).is_some_and(|word| word >> (i % 64) & 1 == 1)
    }

    /// The next of some numbers that is a member.
    #[inline]
    pub fn find_in(&self, numbers: &mut impl Iterator<Item = usize>) -> Option<usize> {
        let words = &self.0[..];
        numbers.find(|i| words.get(i / 64).is_some_and(|word| word >> (i % 64) & 1 == 1))
    }

    #[inline]
    pub fn insert(&mut self, i: usize) {
        if self.0.len() <= i / 64 {
            self.0.resize(i / 64 + 1, 0);
        }
        self.0[i / 64] |= 1 << (i % 64);
    }

    /// Takes out a number that is at most the greatest so far.
    #[inline]
    pub fn remove(&mut self, i: usize) {
        self.0[i / 64] &= !(1 << (i % 64));
    }

    /// Becomes a copy of a set that has had the same greatest number.
    pub fn copy_from(&mut self, other: &Self) {
        self.0.copy_from_slice(&other.0);
    }

    pub fn subtract(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word &= !other);
    }

    /// The least member from `start` on.
    #[inline]
    pub fn next(&self, start: usize) -> Option<usize> {
        let (mut index, words) = (start / 64, &self.0[..]);
        let mut word = words.get(index)? & u64::MAX << (start % 64);
        while word == 0 {
            index += 1;
            word = *words.get(index)?;
        }
        Some(64 * index + word.trailing_zeros() as usize)
    }

    pub fn iter(&self) -> impl Iterator<Item = usize> {
        std::iter::successors(self.next(0), |&i| self.next(i + 1))
    }
}
