//! A search for the divisors of a monomial.
//!
//! A lead can divide only if its signature lies in that of the monomial. For each four bits of a
//! signature and each of their values, a bit set holds the leads that fail there. A search unites
//! such sets, for hundreds of leads at a time.

use algebra_core::internal::union;
use smallvec::SmallVec;

const WORDS: usize = 4;
/// The number of leads in a block.
const BLOCK: usize = 64 * WORDS;
const NIBBLES: usize = 32;
/// The number of values of a nibble.
const VALUES: usize = 16;

/// The sets of one value lie together, as most values are 0. The spare row keeps those of different blocks
/// from competing for one part of the cache.
#[derive(Clone)]
#[repr(align(64))]
struct Block([[[u64; WORDS]; NIBBLES]; VALUES + 1]);

impl Block {
    /// The leads that fail at some nibble, given the number of its set. The remainder only spares a
    /// check of bounds.
    fn failures(&self, numbers: &[u16]) -> [u64; WORDS] {
        let sets = self.0.as_flattened();
        union(numbers.iter().map(|&number| &sets[usize::from(number) % (VALUES * NIBBLES)]))
    }
}

/// A list of signatures.
#[derive(Clone, Default)]
pub(in crate::engine) struct Divisors {
    count: usize,
    blocks: Vec<Block>,
    /// For each block, the bits that all its signatures have. Neighbouring leads share variables.
    common: Vec<u128>,
    /// The bits that some signature has, and their nibbles. No lead fails at the others.
    used: u128,
    nibbles: SmallVec<[u8; NIBBLES]>,
}

impl Divisors {
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn clear(&mut self) {
        (self.count, self.used) = (0, 0);
        self.blocks.clear();
        self.common.clear();
    }

    pub fn extend(&mut self, signatures: impl Iterator<Item = u128>) {
        let first = self.count / 64;
        for mut signature in signatures {
            let (number, i) = (self.count / BLOCK, self.count % BLOCK);
            if i == 0 {
                self.blocks.push(Block([[[0; WORDS]; NIBBLES]; VALUES + 1]));
                self.common.push(signature);
            }
            self.common[number] &= signature;
            self.used |= signature;
            let block = &mut self.blocks[number].0;
            while signature != 0 {
                let bit = signature.trailing_zeros() as usize;
                block[15 ^ (1 << (bit % 4))][bit / 4][i / 64] |= 1 << (i % 64);
                signature &= signature - 1;
            }
            self.count += 1;
        }
        self.nibbles =
            (0..NIBBLES as u8).filter(|nibble| self.used >> (4 * nibble) & 15 != 0).collect();
        // The sets of the values that lack one bit give the others.
        for word in first..self.count.div_ceil(64) {
            let sets = &mut self.blocks[word / WORDS].0;
            for value in (0..15usize).rev() {
                let (bit, i) = (1 << value.trailing_ones(), word % WORDS);
                for nibble in self.nibbles.iter().map(|&nibble| usize::from(nibble)) {
                    sets[value][nibble][i] =
                        sets[value | bit][nibble][i] | sets[15 ^ bit][nibble][i];
                }
            }
        }
    }

    /// Shows `accept` the places from `start` on whose signatures lie in this one, in rising order.
    /// Stops, and returns true, once it accepts one.
    pub fn any(
        &self,
        start: usize,
        signature: u128,
        accept: &mut dyn FnMut(usize) -> bool,
    ) -> bool {
        let (mut numbers, bytes) = ([0; NIBBLES], signature.to_le_bytes());
        for (number, &nibble) in numbers.iter_mut().zip(&self.nibbles) {
            let value = bytes[usize::from(nibble / 2 % 16)] >> (nibble % 2 * 4) & 15;
            *number = u16::from(value) * NIBBLES as u16 + u16::from(nibble);
        }
        let numbers = &numbers[..self.nibbles.len()];
        for (number, block) in self.blocks.iter().enumerate().skip(start / BLOCK) {
            if self.common[number] & !signature != 0 {
                continue;
            }
            for (word, mut bits) in block.failures(numbers).into_iter().enumerate() {
                while bits != u64::MAX {
                    let place = number * BLOCK + 64 * word + bits.trailing_ones() as usize;
                    bits |= bits + 1;
                    if place >= self.count {
                        return false;
                    } else if place >= start && accept(place) {
                        return true;
                    }
                }
            }
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use algebra_core::Rng;

    use super::*;

    #[test]
    fn finds_exactly_the_subsets() {
        let (rng, mut index) = (&mut Rng::new(1), Divisors::default());
        let mut draw = |bits| (0..bits).fold(0u128, |set, _| set | 1 << rng.index(128));
        let signatures: Vec<_> = (0..3 * BLOCK + 7).map(|_| draw(4)).collect();
        signatures.chunks(100).for_each(|chunk| index.extend(chunk.iter().copied()));
        for start in (0..800).step_by(37) {
            let (signature, mut found) = (draw(100), Vec::new());
            assert!(
                !index.any(start, signature, &mut |place| *found.push_mut(place) == usize::MAX)
            );
            let expected = (start..signatures.len()).filter(|&i| signatures[i] & !signature == 0);
            assert_eq!(found, expected.collect::<Vec<_>>());
        }
    }
}
