//! How a monomial is packed in words (Bachmann and Schönemann, ISSAC 1998).
//!
//! The degree of each block and each exponent get a field, in the order in which they are
//! compared. A product is then a sum of words, and the order is that of the words once the
//! fields of reverse blocks are inverted. The top bit of each field is clear, and catches the
//! carry of an overflow or the borrow of a failed division.

use std::cmp::Ordering;
use std::sync::Arc;

use algebra_core::internal::Digest;
use smallvec::{SmallVec, smallvec};

use super::Monoid;
use super::order::Block;

/// The exponents that a signature tells apart.
const BOUNDS: [u64; 8] = [1, 2, 3, 4, 6, 9, 16, 32];

/// How the positions of a free module enter the order of its terms. The last is the greatest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Positions {
    /// The number of positions.
    pub rank: usize,
    /// How many blocks of the monomial order are compared before the position.
    pub after_blocks: usize,
    /// How many of the first positions are greater than all others, whatever their monomials.
    pub eliminated: usize,
}

impl Positions {
    /// The one position of the ring itself.
    pub const SCALAR: Self = Self { rank: 1, after_blocks: 0, eliminated: 0 };
}

/// Two words of fields, each of which is no greater for a divisor than for its multiple.
#[derive(Clone, Copy, Debug)]
pub struct Key([u64; 2]);

#[derive(Clone, Copy, Debug, Default)]
struct Field {
    word: usize,
    shift: u32,
}

/// One word of bits for each word of a monomial.
type Mask = SmallVec<[u64; 8]>;

/// The degrees that the order compares.
#[derive(Clone, Debug)]
enum Degrees {
    /// One, which is the sum of all the exponents.
    Total(Field),
    Blocks(Arc<[(Field, Block)]>),
}

/// The fields of packed monomials for one order and one width.
#[derive(Clone, Debug)]
pub struct Layout {
    bits: u32,
    positions: Positions,
    variables: Arc<[Field]>,
    degrees: Degrees,
    /// The position counted from each end, so that divisibility forces equal positions.
    position: Option<[Field; 2]>,
    elimination: Option<Field>,
    inverted: Mask,
    exponent_bits: Mask,
    degree_bits: Mask,
    guard: u64,
    /// The low bit of every other field.
    alternate: u64,
    /// How many of the bounds a signature has room for.
    bounds: usize,
}

impl Layout {
    /// The widths of a field, in the order in which to try them.
    pub const WIDTHS: [u32; 3] = [8, 16, 32];

    /// The layout with fields of `bits` bits, one of [`Self::WIDTHS`].
    pub fn new(monoid: &Monoid, positions: Positions, bits: u32) -> Self {
        Self::of_blocks(&monoid.blocks().0, monoid.variable_count(), positions, bits)
    }

    /// The layout with one more variable, which is compared after all else.
    pub fn with_last_variable(monoid: &Monoid, positions: Positions, bits: u32) -> Self {
        let (mut blocks, count) = (monoid.blocks().0.clone(), monoid.variable_count());
        let after_blocks = positions.after_blocks.min(blocks.len());
        blocks.push(Block { variables: vec![count], weights: None, reverse: false });
        Self::of_blocks(&blocks, count + 1, Positions { after_blocks, ..positions }, bits)
    }

    fn of_blocks(blocks: &[Block], count: usize, positions: Positions, bits: u32) -> Self {
        let (mut used, per_word) = (0, (64 / bits) as usize);
        let mut next = || {
            used += 1;
            Field {
                word: (used - 1) / per_word,
                shift: 64 - bits * ((used - 1) % per_word + 1) as u32,
            }
        };
        let elimination = (positions.eliminated > 0).then(&mut next);
        let (mut variables, mut degrees, mut position) =
            (vec![Field::default(); count], SmallVec::<[_; 2]>::new(), None);
        for (index, block) in blocks.iter().enumerate() {
            if index == positions.after_blocks && positions.rank > 1 {
                position = Some([next(), next()]);
            }
            if block.weights.is_some() && !block.variables.is_empty() {
                degrees.push((next(), block));
            }
            for k in 0..block.variables.len() {
                let k = if block.reverse { block.variables.len() - 1 - k } else { k };
                variables[block.variables[k]] = next();
            }
        }
        if position.is_none() && positions.rank > 1 {
            position = Some([next(), next()]);
        }
        let bits_of = |fields: &mut dyn Iterator<Item = Field>| {
            let mut mask: Mask = smallvec![0; used.div_ceil(per_word).max(1)];
            fields.for_each(|field| mask[field.word] |= ((1 << bits) - 1) << field.shift);
            mask
        };
        let reversed =
            blocks.iter().filter(|block| block.reverse).flat_map(|block| &block.variables);
        let is_total = |block: &Block| {
            block.variables.len() == count && block.weights.iter().flatten().all(|&w| w == 1)
        };
        Self {
            inverted: bits_of(&mut reversed.map(|&v| variables[v])),
            exponent_bits: bits_of(&mut variables.iter().copied()),
            degree_bits: bits_of(&mut degrees.iter().map(|degree| degree.0)),
            guard: (u64::MAX / ((1 << bits) - 1)) << (bits - 1),
            alternate: u64::MAX / (u64::MAX >> (64 - 2 * bits)),
            bounds: (2 * bits as usize / used.div_ceil(per_word).max(1)).clamp(1, BOUNDS.len()),
            bits,
            positions,
            variables: variables.into(),
            degrees: match degrees[..] {
                [(field, block)] if is_total(block) => Degrees::Total(field),
                _ => {
                    Degrees::Blocks(degrees.iter().map(|&(f, block)| (f, block.clone())).collect())
                }
            },
            position,
            elimination,
        }
    }

    /// The number of words of a monomial.
    #[inline]
    pub fn words(&self) -> usize {
        self.inverted.len()
    }

    /// The number of variables.
    pub fn variable_count(&self) -> usize {
        self.variables.len()
    }

    /// Adds to a digest what the words of the monomials do not show of their order.
    pub fn absorb(&self, digest: &mut Digest) {
        digest
            .words(&[self.bits])
            .count(self.words())
            .long_words(&self.inverted)
            .long_words(&self.exponent_bits);
    }

    /// The top bit of every field.
    #[inline]
    pub(super) fn guard(&self) -> u64 {
        self.guard
    }

    /// Whether no field of a sum of monomials has overflowed.
    #[inline]
    pub fn fits(&self, words: &[u64]) -> bool {
        words.iter().all(|word| word & self.guard == 0)
    }

    /// Packs a monomial at a position into `words`. Returns whether it fits.
    #[inline]
    pub fn pack(&self, exponents: &[u32], position: usize, words: &mut [u64]) -> bool {
        words.fill(0);
        // Neighbouring variables mostly share a word, which is gathered before it is stored.
        let (mut index, mut word, mut all, mut total) = (0, 0, 0, 0);
        for (field, &e) in self.variables.iter().zip(exponents) {
            if field.word != index {
                words[index] |= word;
                (index, word) = (field.word, 0);
            }
            let e = u64::from(e);
            (word, all, total) = (word | e << field.shift, all | e, total + e);
        }
        words[index] |= word;
        let mut put = |field: Field, value: u64| {
            all |= value;
            words[field.word] |= value << field.shift;
        };
        match &self.degrees {
            Degrees::Total(field) => put(*field, total),
            Degrees::Blocks(blocks) => {
                blocks.iter().for_each(|(field, block)| put(*field, block.degree(exponents)));
            }
        }
        if let Some([from_start, from_end]) = self.position {
            put(from_end, (self.positions.rank - 1 - position) as u64);
            put(from_start, position as u64);
        }
        if let Some(field) = self.elimination {
            put(field, (position < self.positions.eliminated).into());
        }
        all >> (self.bits - 1) == 0
    }

    #[inline]
    fn read(&self, words: &[u64], field: Field) -> u32 {
        (words[field.word] >> field.shift & ((1 << self.bits) - 1)) as u32
    }

    /// The exponents of a packed monomial.
    #[inline]
    pub fn exponents<'a>(&'a self, words: &'a [u64]) -> impl Iterator<Item = u32> + 'a {
        self.variables.iter().map(|&field| self.read(words, field))
    }

    /// The exponents, and in a module the position from each end. None of these is greater for a divisor.
    #[inline]
    pub fn divided_fields<'a>(&'a self, words: &'a [u64]) -> impl Iterator<Item = u32> + 'a {
        let position = self.position.as_ref().map_or(&[][..], |fields| fields);
        self.variables.iter().chain(position).map(|&field| self.read(words, field))
    }

    /// The sum of the exponents of a packed monomial.
    #[inline]
    pub fn total_degree(&self, words: &[u64]) -> u64 {
        let even = self.alternate * ((1 << self.bits) - 1);
        let sum = |(word, bits): (&u64, &u64)| {
            let pairs = (word & bits & even) + ((word & bits) >> self.bits & even);
            pairs.wrapping_mul(self.alternate) >> (64 - 2 * self.bits)
        };
        words.iter().zip(&self.exponent_bits).map(sum).sum()
    }

    /// Writes the least common multiple of a and b to `words`. A degree that does not fit sets the
    /// top bit of its field.
    #[inline]
    pub fn lcm(&self, a: &[u64], b: &[u64], words: &mut [u64]) {
        words.iter_mut().zip(self.bare_lcm(a, b)).for_each(|(word, lcm)| *word = lcm);
        match &self.degrees {
            Degrees::Total(field) => words[field.word] |= self.total_degree(words) << field.shift,
            Degrees::Blocks(blocks) => {
                for (field, block) in blocks.iter() {
                    let degree = block.degree_of(|v| self.read(words, self.variables[v]));
                    words[field.word] |= degree << field.shift;
                }
            }
        }
    }

    /// The position of a packed monomial.
    #[inline]
    pub fn position(&self, words: &[u64]) -> usize {
        self.position.map_or(0, |[from_start, _]| self.read(words, from_start) as usize)
    }

    /// The word at `index`, changed so that monomials compare as the sequences of these.
    #[inline]
    pub(super) fn key(&self, words: &[u64], index: usize) -> u64 {
        self.inverted.get(index).map_or(0, |inverted| words[index] ^ inverted)
    }

    /// Compares two monomials.
    #[inline]
    pub fn compare(&self, a: &[u64], b: &[u64]) -> Ordering {
        let different = a.iter().zip(b).zip(&self.inverted).find(|((a, b), _)| a != b);
        different.map_or(Ordering::Equal, |((a, b), inverted)| (a ^ inverted).cmp(&(b ^ inverted)))
    }

    /// Whether a divides b, at the same position.
    #[inline]
    pub fn divides(&self, a: &[u64], b: &[u64]) -> bool {
        a.iter().zip(b).all(|(a, b)| b.wrapping_sub(*a) & self.guard == 0)
    }

    /// The top bits of the fields of `word` that are not 0.
    #[inline]
    fn occupied(&self, word: u64) -> u64 {
        ((word | self.guard) - (self.guard >> (self.bits - 1))) & self.guard
    }

    /// The words themselves if there are at most two. Further words are added onto those.
    #[inline]
    pub fn key_of(&self, words: &[u64]) -> Key {
        let key = Key([words[0], words.get(1).copied().unwrap_or(0)]);
        (2..words.len()).fold(key, |key, index| self.with_word(key, words[index]))
    }

    /// Adds a word onto a key. A sum that does not fit its field counts as the greatest that does.
    #[inline]
    fn with_word(&self, Key([a, b]): Key, word: u64) -> Key {
        let (sum, carries) = (a.wrapping_add(word), a.wrapping_add(word) & self.guard);
        Key([b, (sum | (carries - (carries >> (self.bits - 1)))) & !self.guard])
    }

    /// False only if a does not divide b. With at most two words, the answer is exact.
    #[inline]
    pub fn may_divide(&self, a: Key, b: Key) -> bool {
        (b.0[0].wrapping_sub(a.0[0]) | b.0[1].wrapping_sub(a.0[1])) & self.guard == 0
    }

    /// One bit for each field and each of a few bounds, which is set if the field reaches the bound.
    /// So a divisor has no bit that its multiple lacks, and the bits of a least common multiple are
    /// the union. Degrees are left out. With many words, fields share their bits.
    #[inline]
    pub fn signature(&self, words: &[u64]) -> u128 {
        let low = self.guard >> (self.bits - 1);
        let (mut halves, mut slot) = ([0u64; 2], 0);
        if let ([a, b], [c, d], 8) = (words, &self.degree_bits[..], self.bits) {
            // The usual case, with its loops unrolled.
            for (slot, bound) in BOUNDS.into_iter().enumerate() {
                halves[0] |= (((a & !c | self.guard) - bound * low) & self.guard) >> slot;
                halves[1] |= (((b & !d | self.guard) - bound * low) & self.guard) >> slot;
            }
            return u128::from(halves[0]) << 64 | u128::from(halves[1]);
        }
        let bounds = &BOUNDS[..self.bounds];
        for bound in bounds {
            for (word, degrees) in words.iter().zip(&self.degree_bits) {
                let reached = ((word & !degrees | self.guard) - bound * low) & self.guard;
                halves = [halves[1], halves[0] | reached >> ((slot / 2) & (self.bits - 1))];
                slot += 1;
            }
        }
        u128::from(halves[0]) << 64 | u128::from(halves[1])
    }

    /// The greater of each two fields.
    #[inline]
    fn maximum(&self, a: u64, b: u64) -> u64 {
        let at_least = ((a | self.guard) - b) & self.guard;
        let from_a = at_least - (at_least >> (self.bits - 1));
        a & from_a | b & !from_a
    }

    /// The words of the least common multiple, with 0 in its degree fields. Such words can be
    /// unpacked, tested for equality and divided by one another, but not compared.
    #[inline]
    fn bare_lcm<'a>(&'a self, a: &'a [u64], b: &'a [u64]) -> impl Iterator<Item = u64> + 'a {
        let words = a.iter().zip(b).zip(&self.degree_bits);
        words.map(|((&a, &b), degrees)| self.maximum(a, b) & !degrees)
    }

    /// Whether two monomials have no variable in common.
    #[inline]
    pub fn are_coprime(&self, a: &[u64], b: &[u64]) -> bool {
        let mut words = a.iter().zip(b).zip(&self.exponent_bits);
        words.all(|((&a, &b), exponents)| self.occupied(a) & self.occupied(b) & exponents == 0)
    }

    /// Whether a divides the least common multiple of b and c, at the same position.
    #[inline]
    pub fn divides_lcm(&self, a: &[u64], b: &[u64], c: &[u64]) -> bool {
        let mut words = a.iter().zip(self.bare_lcm(b, c)).zip(&self.degree_bits);
        words.all(|((a, lcm), degrees)| lcm.wrapping_sub(a & !degrees) & self.guard == 0)
    }
}
