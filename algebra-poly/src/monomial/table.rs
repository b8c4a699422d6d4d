//! A hash table that gives each packed monomial a small number.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::layout::Layout;

/// The number of a monomial in its [`Table`]. They count up from 0.
pub type Monomial = u32;

/// A packed monomial.
pub type Words = SmallVec<[u64; 8]>;

const EMPTY: Monomial = Monomial::MAX;

/// The products that a table lacked, and their places in a list.
#[derive(Default)]
pub struct Missed {
    places: Vec<usize>,
    words: Vec<u64>,
}

/// Interned monomials.
///
/// A monomial that does not fit the layout sets a flag, and every later answer is then
/// meaningless: the caller starts again with wider fields.
#[derive(Clone, Debug)]
pub struct Table {
    layout: Layout,
    words: Vec<u64>,
    count: usize,
    slots: Vec<Monomial>,
    overflowed: bool,
}

impl Table {
    /// An empty table, with room for about this many monomials.
    pub fn new(layout: Layout, room: usize) -> Self {
        let room = room.clamp(16, 1 << 12);
        let words = Vec::with_capacity(room * layout.words().min(8));
        let slots = vec![EMPTY; (3 * room).next_power_of_two()];
        Self { layout, words, count: 0, slots, overflowed: false }
    }

    /// The layout of the monomials.
    #[inline]
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The number of monomials.
    #[inline]
    pub fn count(&self) -> usize {
        self.count
    }

    /// Whether some monomial did not fit.
    #[inline]
    pub fn overflowed(&self) -> bool {
        self.overflowed
    }

    /// The packed form of m.
    #[inline]
    pub fn words(&self, m: Monomial) -> &[u64] {
        let width = self.layout.words();
        &self.words[m as usize * width..][..width]
    }

    /// The exponents of m.
    #[inline]
    pub fn exponents(&self, m: Monomial) -> impl Iterator<Item = u32> + '_ {
        self.layout.exponents(self.words(m))
    }

    /// The position of m.
    #[inline]
    pub fn position(&self, m: Monomial) -> usize {
        self.layout.position(self.words(m))
    }

    /// Compares two monomials.
    #[inline]
    pub fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        self.layout.compare(self.words(a), self.words(b))
    }

    /// Whether a divides b.
    #[inline]
    pub fn divides(&self, a: Monomial, b: Monomial) -> bool {
        self.layout.divides(self.words(a), self.words(b))
    }

    /// A value that compares as m does.
    pub fn key(&self, m: Monomial) -> SmallVec<[u64; 2]> {
        (0..self.layout.words()).map(|index| self.layout.key(self.words(m), index)).collect()
    }

    /// A number that is less only for a lesser monomial. It is exact for at most two words.
    #[inline]
    pub fn leading_key(&self, m: Monomial) -> u128 {
        u128::from(self.layout.key(self.words(m), 0)) << 64
            | u128::from(self.layout.key(self.words(m), 1))
    }

    /// Sorts monomials, greatest first.
    pub fn sort_descending(&self, monomials: &mut [Monomial]) {
        // A word of a monomial above its number. The ranges agree in all words before some index.
        let mut keyed: Vec<_> = monomials.iter().map(|&m| u128::from(m)).collect();
        let (mut all, mut ties) = (Some((0..keyed.len(), 0)), Vec::new());
        while let Some((range, index)) = all.take().or_else(|| ties.pop()) {
            let (mut start, tied) = (range.start, &mut keyed[range]);
            for key in &mut *tied {
                let m = *key as Monomial;
                *key = u128::from(!self.layout.key(self.words(m), index)) << 64 | u128::from(m);
            }
            tied.sort_unstable_by_key(|key| (key >> 64) as u64);
            if index + 1 < self.layout.words() {
                for run in tied.chunk_by(|a, b| a >> 64 == b >> 64) {
                    ties.extend((run.len() > 1).then_some((start..start + run.len(), index + 1)));
                    start += run.len();
                }
            }
        }
        monomials.iter_mut().zip(keyed).for_each(|(m, key)| *m = key as Monomial);
    }

    /// The number of the monomial with these exponents and position.
    pub fn intern(&mut self, exponents: &[u32], position: usize) -> Monomial {
        self.build(|table, words| {
            table.overflowed |= !table.layout.pack(exponents, position, words)
        })
    }

    /// The least common multiple of two monomials at one position.
    pub fn lcm(&mut self, a: Monomial, b: Monomial) -> Monomial {
        self.build(|table, words| table.layout.lcm(table.words(a), table.words(b), words))
    }

    /// The number of a packed monomial.
    pub fn number(&mut self, words: &[u64]) -> Monomial {
        match *words {
            [a] => self.find(&[a]),
            [a, b] => self.find(&[a, b]),
            _ => self.find(words),
        }
    }

    /// The number of the monomial whose words `write` gives.
    #[inline]
    fn build(&mut self, write: impl Fn(&mut Self, &mut [u64])) -> Monomial {
        let (mut short, mut long) = ([0; 8], Vec::new());
        let words = short.get_mut(..self.layout.words()).unwrap_or_else(|| {
            long.resize(self.layout.words(), 0);
            &mut long
        });
        write(self, words);
        self.number(words)
    }

    /// The monomial m with 1 in place of the last variable.
    pub fn without_last_variable(&mut self, m: Monomial) -> Monomial {
        let mut exponents: SmallVec<[u32; 32]> = self.exponents(m).collect();
        exponents.pop();
        self.intern(&exponents, self.position(m))
    }

    /// The packed form of `multiple`/`divisor`, where that is a monomial of `source`.
    #[inline]
    pub fn quotient(&self, multiple: Monomial, source: &Self, divisor: Monomial) -> Words {
        let words = self.words(multiple).iter().zip(source.words(divisor));
        words.map(|(a, b)| a.wrapping_sub(*b)).collect()
    }

    /// Appends to `out` the product of a [quotient](Self::quotient) with each of some monomials.
    /// They are those of `source`, if there is one.
    pub fn shift(
        &mut self,
        source: Option<&Self>,
        monomials: &[Monomial],
        factor: &[u64],
        out: &mut Vec<Monomial>,
    ) {
        match *factor {
            [a] => self.multiply(source, monomials, [a], out),
            [a, b] => self.multiply(source, monomials, [a, b], out),
            [a, b, c] => self.multiply(source, monomials, [a, b, c], out),
            [a, b, c, d] => self.multiply(source, monomials, [a, b, c, d], out),
            [a, b, c, d, e] => self.multiply(source, monomials, [a, b, c, d, e], out),
            _ => self.multiply(source, monomials, Words::from_slice(factor), out),
        }
    }

    /// With an array for `W`, the loops over words are unrolled.
    fn multiply<W: AsRef<[u64]> + AsMut<[u64]> + Clone>(
        &mut self,
        source: Option<&Self>,
        monomials: &[Monomial],
        factor: W,
        out: &mut Vec<Monomial>,
    ) {
        let mut product = factor.clone();
        let (product, factor) = (product.as_mut(), factor.as_ref());
        out.extend(monomials.iter().map(|&m| {
            source.unwrap_or(self).write_product(m, factor, product);
            self.find(product)
        }));
    }

    #[inline(always)]
    fn write_product(&self, m: Monomial, factor: &[u64], product: &mut [u64]) {
        let words = &self.words[m as usize * factor.len()..][..factor.len()];
        (0..factor.len()).for_each(|i| product[i] = words[i].wrapping_add(factor[i]));
    }

    /// Appends what [`shift`](Self::shift) would, but leaves the new products for
    /// [`number_missed`](Self::number_missed).
    pub fn look_up(
        &self,
        source: &Self,
        monomials: &[Monomial],
        factor: &[u64],
        out: &mut Vec<Monomial>,
        missed: &mut Missed,
    ) {
        match *factor {
            [a] => self.find_known(source, monomials, [a], out, missed),
            [a, b] => self.find_known(source, monomials, [a, b], out, missed),
            _ => self.find_known(source, monomials, Words::from_slice(factor), out, missed),
        }
    }

    fn find_known<W: AsRef<[u64]> + AsMut<[u64]> + Clone>(
        &self,
        source: &Self,
        monomials: &[Monomial],
        factor: W,
        out: &mut Vec<Monomial>,
        missed: &mut Missed,
    ) {
        let (mut product, start) = (factor.clone(), out.len());
        let (product, factor) = (product.as_mut(), factor.as_ref());
        out.extend_from_slice(monomials);
        for (place, m) in (start..).zip(&mut out[start..]) {
            source.write_product(*m, factor, product);
            *m = self.slots[self.slot(product)];
            if *m == EMPTY {
                missed.places.push(place);
                missed.words.extend_from_slice(product);
            }
        }
    }

    /// Numbers the products that were missed, and puts them in their places.
    pub fn number_missed(&mut self, missed: Missed, out: &mut [Monomial]) {
        for (&place, words) in missed.places.iter().zip(missed.words.chunks(self.layout.words())) {
            out[place] = self.number(words);
        }
    }

    #[inline(always)]
    fn home(&self, words: &[u64]) -> usize {
        let mut hash = 0u64;
        // The rotation repeats after 64 words, so the factor changes then.
        for (index, &word) in (0u64..).zip(words) {
            let factor = 0x9e37_79b9_7f4a_7c15_u64.wrapping_mul(index / 64 * 2 + 1);
            let product = u128::from(word) * u128::from(factor);
            hash = hash.rotate_left(23).wrapping_add((product >> 64) as u64 ^ product as u64);
        }
        (hash.wrapping_mul(0xbf58_476d_1ce4_e5b9) >> (64 - self.slots.len().trailing_zeros()))
            as usize
    }

    #[inline(always)]
    fn find(&mut self, words: &[u64]) -> Monomial {
        let slot = self.slot(words);
        match self.slots[slot] {
            EMPTY => self.insert(slot, words),
            m => m,
        }
    }

    /// The slot that has a monomial, or else the empty one that it would get.
    #[inline(always)]
    fn slot(&self, words: &[u64]) -> usize {
        let mut slot = self.home(words);
        loop {
            let m = self.slots[slot];
            if m == EMPTY {
                return slot;
            }
            let stored = &self.words[m as usize * words.len()..][..words.len()];
            if stored.iter().zip(words).fold(0, |difference, (a, b)| difference | (a ^ b)) == 0 {
                return slot;
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
    }

    #[inline(never)]
    fn insert(&mut self, slot: usize, words: &[u64]) -> Monomial {
        let (m, guard) = (self.count as Monomial, self.layout.guard());
        self.overflowed |= words.iter().any(|word| word & guard != 0) || m == EMPTY;
        self.words.extend(words.iter().map(|word| word & !guard));
        self.slots[slot] = m;
        self.count += 1;
        if self.count * if self.count < 1 << 13 { 6 } else { 3 } > self.slots.len() {
            self.slots = vec![EMPTY; self.slots.len() * if self.count < 1 << 14 { 4 } else { 2 }];
            for m in 0..=m {
                let mut slot = self.home(self.words(m));
                while self.slots[slot] != EMPTY {
                    slot = (slot + 1) & (self.slots.len() - 1);
                }
                self.slots[slot] = m;
            }
        }
        m
    }
}

#[cfg(test)]
mod tests {
    use algebra_core::{Integers, Rng};

    use super::*;
    use crate::monomial::{Positions, divides};
    use crate::{Order, PolynomialRing};

    #[test]
    fn packed_multiples_agree_with_exponents() {
        let mut rng = Rng::new(4);
        for (n, bits) in [3, 12, 70].into_iter().flat_map(|n| Layout::WIDTHS.map(|bits| (n, bits)))
        {
            let weighted = Order::Weighted((0..n as u32).map(|v| 1 + v % 3).collect());
            for order in [Order::GrevLex, Order::Lex, Order::keeping(&[1], n), weighted] {
                let ring = PolynomialRing::anonymous(Integers, n).with_order(order).unwrap();
                let positions = Positions { rank: 2, after_blocks: 1, eliminated: 1 };
                let mut table = Table::new(Layout::new(ring.monoid(), positions, bits), 0);
                for _ in 0..40 {
                    let [a, b, c] = [(); 3].map(|()| {
                        let mut m = vec![0; n];
                        (0..rng.below(7)).for_each(|_| m[rng.index(n)] += 1 << (bits - 7));
                        m
                    });
                    let lcm: Vec<u32> = a.iter().zip(&b).map(|(a, b)| *a.max(b)).collect();
                    let [i, j, k, l] = [&a, &b, &c, &lcm].map(|m| table.intern(m, 1));
                    assert_eq!(table.lcm(i, j), l);
                    let (layout, [i, j, k, l]) =
                        (table.layout(), [i, j, k, l].map(|m| table.words(m)));
                    assert_eq!(
                        layout.total_degree(l),
                        lcm.iter().map(|&e| u64::from(e)).sum::<u64>()
                    );
                    assert_eq!(
                        layout.are_coprime(i, j),
                        a.iter().zip(&b).all(|(a, b)| *a.min(b) == 0)
                    );
                    assert_eq!(layout.divides_lcm(k, i, j), divides(&c, &lcm));
                    let [i, j, k, l] = [i, j, k, l].map(|m| layout.signature(m));
                    assert!(i | j == l && (!divides(&c, &lcm) || k & !l == 0));
                }
                assert!(!table.overflowed());
            }
        }
    }

    #[test]
    fn the_degree_of_a_multiple_may_overflow() {
        for order in [Order::GrevLex, Order::keeping(&[2], 3)] {
            let ring = PolynomialRing::anonymous(Integers, 3).with_order(order).unwrap();
            let mut table = Table::new(Layout::new(ring.monoid(), Positions::SCALAR, 8), 0);
            let [a, b] = [[127, 0, 0], [0, 127, 0]].map(|m| table.intern(&m, 0));
            assert!(!table.overflowed());
            table.lcm(a, b);
            assert!(table.overflowed());
        }
    }
}
