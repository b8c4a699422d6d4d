//! A small reproducible random generator: SplitMix64 (Steele, Lea and Flood, 2014).

use crate::runtime;

/// A random generator whose stream is the same on every platform.
#[derive(Clone, Debug)]
pub struct Rng(u64);

impl Rng {
    /// A generator with this seed.
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// A generator that depends only on `salt` and the seed of the options in force.
    pub fn salted(salt: u64) -> Self {
        Self(Self(runtime::with_current(|options| options.seed)).word() ^ salt)
    }

    /// A uniform 64-bit word.
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    /// A number below `bound`, or 0 if that is 0.
    pub fn below(&mut self, bound: u64) -> u64 {
        ((u128::from(self.word()) * u128::from(bound)) >> 64) as u64
    }

    /// An index into a list of this length.
    pub fn index(&mut self, length: usize) -> usize {
        self.below(length as u64) as usize
    }

    /// A number from `-bound` to `bound`.
    pub fn signed(&mut self, bound: u32) -> i64 {
        self.below(2 * u64::from(bound) + 1) as i64 - i64::from(bound)
    }
}
