//! A search for the divisors of a monomial.
//!
//! A lead can divide only if its signature lies in that of the monomial. For each four bits of a
//! signature and each of their values, a bit set holds the leads that fail there. A search unites
//! such sets, for hundreds of leads at a time.

const WORDS: usize = 4;
/// The number of leads in a block.
const BLOCK: usize = 64 * WORDS;
const NIBBLES: usize = 32;

#[derive(Clone)]
#[repr(align(64))]
struct Block([[[u64; WORDS]; 16]; NIBBLES]);

impl Block {
    /// The leads whose signatures do not lie in this one. As a function of its own, it is vectorized.
    #[inline(never)]
    fn failures(&self, signature: &[u8; 16]) -> [u64; WORDS] {
        let mut failed = [0; WORDS];
        for (sets, &byte) in self.0.chunks_exact(2).zip(signature) {
            let [low, high] = [&sets[0][usize::from(byte & 15)], &sets[1][usize::from(byte >> 4)]];
            failed = std::array::from_fn(|i| failed[i] | low[i] | high[i]);
        }
        failed
    }
}

/// A list of signatures.
#[derive(Clone, Default)]
pub(in crate::engine) struct Divisors {
    count: usize,
    blocks: Vec<Block>,
    /// For each block, the bits that all its signatures have. Neighbouring leads share variables.
    common: Vec<u128>,
}

impl Divisors {
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn clear(&mut self) {
        self.count = 0;
        self.blocks.clear();
        self.common.clear();
    }

    pub fn extend(&mut self, signatures: impl Iterator<Item = u128>) {
        let first = self.count / 64;
        for mut signature in signatures {
            let (number, i) = (self.count / BLOCK, self.count % BLOCK);
            if i == 0 {
                self.blocks.push(Block([[[0; WORDS]; 16]; NIBBLES]));
                self.common.push(signature);
            }
            self.common[number] &= signature;
            let block = &mut self.blocks[number].0;
            while signature != 0 {
                let bit = signature.trailing_zeros() as usize;
                block[bit / 4][15 ^ (1 << (bit % 4))][i / 64] |= 1 << (i % 64);
                signature &= signature - 1;
            }
            self.count += 1;
        }
        // The sets of the values that lack one bit give the others.
        for word in first..self.count.div_ceil(64) {
            for sets in &mut self.blocks[word / WORDS].0 {
                for value in (0..15usize).rev() {
                    let (bit, i) = (1 << value.trailing_ones(), word % WORDS);
                    sets[value][i] = sets[value | bit][i] | sets[15 ^ bit][i];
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
        let bytes = signature.to_le_bytes();
        for (number, block) in self.blocks.iter().enumerate().skip(start / BLOCK) {
            if self.common[number] & !signature != 0 {
                continue;
            }
            for (word, mut bits) in block.failures(&bytes).into_iter().enumerate() {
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
