//! The columns in which a dense row may be other than 0, so that a sparse one is not scanned.

/// A set of columns, which are taken out in rising order.
pub(super) struct Frontier {
    bits: Vec<u64>,
    /// The words outside this range are 0.
    start: usize,
    end: usize,
}

impl Frontier {
    /// The empty set, for a matrix with this many columns.
    pub fn new(columns: usize) -> Self {
        Self { bits: vec![0; columns.div_ceil(64)], start: usize::MAX, end: 0 }
    }

    /// Adds rising columns.
    #[inline]
    pub fn extend(&mut self, columns: &[u32]) {
        let (Some(&first), Some(&last)) = (columns.first(), columns.last()) else { return };
        self.start = self.start.min(first as usize / 64);
        self.end = self.end.max(last as usize / 64 + 1);
        columns.iter().for_each(|&column| self.bits[column as usize / 64] |= 1 << (column % 64));
    }

    /// Takes out the least column.
    #[inline]
    pub fn pop(&mut self) -> Option<usize> {
        while self.start < self.end {
            let word = &mut self.bits[self.start];
            if *word != 0 {
                let bit = word.trailing_zeros() as usize;
                *word &= *word - 1;
                return Some(64 * self.start + bit);
            }
            self.start += 1;
        }
        (self.start, self.end) = (usize::MAX, 0);
        None
    }
}
