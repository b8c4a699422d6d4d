//! A search for the multiples of a monomial. For each power of a variable that occurs, a bit set
//! holds the leads that it divides, so the search is exact in any number of variables.

use smallvec::SmallVec;

use super::Set;

/// A list of monomials. A position counts as one more variable, with the exponent 1.
#[derive(Clone, Default)]
pub(in crate::engine) struct Multiples {
    /// For each variable, its exponents in rising order, each with the number of its set.
    levels: Vec<SmallVec<[(u32, u32); 3]>>,
    /// One set after another, each of `stride` words.
    sets: Vec<u64>,
    stride: usize,
    /// The variables and exponents of one monomial after another, and where each monomial ends.
    powers: Vec<(u32, u32)>,
    ends: Vec<usize>,
}

impl Multiples {
    pub fn count(&self) -> usize {
        self.ends.len()
    }

    /// Appends a monomial, given by its variables in rising order, each with its exponent.
    pub fn push(&mut self, powers: impl Iterator<Item = (usize, u32)>) {
        let place = self.count();
        if place == 64 * self.stride {
            let (old, mut sets) = (self.stride.max(1), Vec::with_capacity(32));
            self.stride = (2 * self.stride).max(1);
            self.powers.reserve(120);
            self.ends.reserve(64);
            for set in self.sets.chunks(old) {
                sets.extend_from_slice(set);
                sets.resize(sets.len() + self.stride - old, 0);
            }
            self.sets = sets;
        }
        for (variable, exponent) in powers {
            if self.levels.len() <= variable {
                self.levels.resize(variable + 8, SmallVec::new());
            }
            let (levels, stride) = (&mut self.levels[variable], self.stride);
            let below = levels.partition_point(|level| level.0 < exponent);
            if levels.get(below).is_none_or(|level| level.0 != exponent) {
                let end = self.sets.len();
                match levels.get(below) {
                    Some(&(_, above)) => {
                        let start = above as usize * stride;
                        self.sets.extend_from_within(start..start + stride);
                    }
                    None => self.sets.resize(end + stride, 0),
                }
                levels.insert(below, (exponent, (end / stride) as u32));
            }
            for &(_, set) in &levels[..=below] {
                self.sets[set as usize * stride + place / 64] |= 1 << (place % 64);
            }
            self.powers.push((variable as u32, exponent));
        }
        self.ends.push(self.powers.len());
    }

    /// The variables of the monomial at a place, each with its exponent.
    #[inline]
    pub fn powers(&self, place: usize) -> &[(u32, u32)] {
        &self.powers[place.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[place]]
    }

    #[inline(always)]
    fn reaching(&self, (variable, exponent): (u32, u32)) -> &[u64] {
        let levels = &self.levels[variable as usize];
        // The exponents mostly count up from 1.
        let set = match levels.get(exponent as usize - 1) {
            Some(&(own, set)) if own == exponent => set,
            _ => levels[levels.partition_point(|level| level.0 < exponent)].1,
        };
        &self.sets[set as usize * self.stride..][..self.stride]
    }

    /// Keeps the places whose monomials a power divides. Some monomial must reach it.
    #[inline]
    pub fn keep_multiples(&self, places: &mut Set, power: (u32, u32)) {
        places.0.iter_mut().zip(self.reaching(power)).for_each(|(word, set)| *word &= set);
    }

    /// Drops those places instead.
    pub fn drop_multiples(&self, places: &mut Set, power: (u32, u32)) {
        places.0.iter_mut().zip(self.reaching(power)).for_each(|(word, set)| *word &= !set);
    }
}

#[cfg(test)]
mod tests {
    use algebra_core::Rng;

    use super::*;

    #[test]
    fn finds_exactly_the_multiples() {
        let (rng, mut index, mut all) = (&mut Rng::new(1), Multiples::default(), Set::default());
        let monomials: Vec<[u32; 3]> =
            (0..300).map(|_| [4, 30, 1 << 30].map(|bound| rng.below(bound) as u32)).collect();
        for (place, m) in monomials.iter().enumerate() {
            index.push((0..3).map(|v| (70 * v, m[v])).filter(|power| power.1 > 0));
            all.insert(place);
        }
        for (place, m) in monomials.iter().enumerate() {
            let mut found = all.clone();
            index.powers(place).iter().for_each(|&power| index.keep_multiples(&mut found, power));
            let expected = (0..300).filter(|&i| (0..3).all(|v| monomials[i][v] >= m[v]));
            assert!(found.iter().eq(expected));
        }
    }
}
