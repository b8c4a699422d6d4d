//! A search for the divisors of a monomial.
//!
//! A lead can divide only if its signature lies in that of the monomial. For each four bits of a
//! signature and each of their values, a bit set holds the leads that fail there. A search unites
//! such sets, for hundreds of leads at a time.

const WORDS: usize = 4;
/// The number of leads in a block.
const BLOCK: usize = 64 * WORDS;
const NIBBLES: usize = 32;
/// For each of four bits, the set of the values that lack it.
const LACKING: [u16; 4] = [0x5555, 0x3333, 0x0f0f, 0x00ff];

type Block = [[[u64; WORDS]; 16]; NIBBLES];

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

    pub fn push(&mut self, signature: u128) {
        let (number, i) = (self.count / BLOCK, self.count % BLOCK);
        if i == 0 {
            self.blocks.push([[[0; WORDS]; 16]; NIBBLES]);
            self.common.push(signature);
        }
        self.common[number] &= signature;
        for (place, sets) in self.blocks[number].iter_mut().enumerate() {
            let nibble = (signature >> (4 * place)) as u16 & 15;
            let mut values = (0..4).fold(0, |all, bit| all | (LACKING[bit] * (nibble >> bit & 1)));
            while values != 0 {
                sets[values.trailing_zeros() as usize][i / 64] |= 1 << (i % 64);
                values &= values - 1;
            }
        }
        self.count += 1;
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
            let mut failed = [0; WORDS];
            for (sets, &byte) in block.chunks_exact(2).zip(&bytes) {
                let [low, high] =
                    [&sets[0][usize::from(byte & 15)], &sets[1][usize::from(byte >> 4)]];
                failed = std::array::from_fn(|i| failed[i] | low[i] | high[i]);
            }
            for (word, mut bits) in failed.into_iter().enumerate() {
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
        signatures.iter().for_each(|&signature| index.push(signature));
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
