//! Eight rows over a word-size prime field, reduced together.

use algebra_core::runtime::checkpoint;
use algebra_core::{Field, PrimeField, Result, Ring};

use super::kernel::{Column, Kernel, LANES};
use crate::engine::matrix::{Row, Slices};

/// The columns in which some lane is not 0, each with its lanes.
pub(super) type Remainder = Vec<(u32, [u32; LANES])>;

/// Dense rows. They are 0 outside the range from `start` to `end`.
pub(super) struct Batch {
    field: PrimeField,
    kernel: Kernel,
    dense: Vec<Column>,
    start: usize,
    end: usize,
}

impl Batch {
    pub fn new(field: PrimeField, columns: usize) -> Self {
        let dense = vec![Column::default(); columns];
        Self { field, kernel: Kernel::new(field.prime()), dense, start: usize::MAX, end: 0 }
    }

    fn cover(&mut self, columns: &[u32]) {
        if let (Some(&first), Some(&last)) = (columns.first(), columns.last()) {
            (self.start, self.end) =
                (self.start.min(first as usize), self.end.max(last as usize + 1));
        }
    }

    /// Puts a row in an empty lane.
    pub fn load(&mut self, lane: usize, columns: &[u32], values: &[u32]) {
        self.cover(columns);
        columns
            .iter()
            .zip(values)
            .for_each(|(&column, &value)| self.dense[column as usize].0[lane] = value.into());
    }

    /// Adds a multiple of a row to each lane.
    pub fn add(&mut self, factors: &Column, columns: &[u32], values: &[u32]) {
        self.cover(columns);
        self.kernel.add_row(&mut self.dense, factors, columns, values);
    }

    /// Fills an empty batch.
    pub fn restore(&mut self, remainder: &Remainder) {
        for (column, lanes) in remainder {
            self.cover(&[*column]);
            self.dense[*column as usize] = Column(lanes.map(u64::from));
        }
    }

    /// Reduces the rows, and empties the batch. `tail` gives the pivot of a column after its 1.
    pub fn reduce<'a>(
        &mut self,
        tail: impl Fn(usize) -> Option<Slices<'a, u32>>,
    ) -> Result<Remainder> {
        let (k, mut remainder, mut work) = (self.field, Vec::new(), 0);
        let mut column = self.start;
        while column < self.end {
            let Column(lanes) = &self.dense[column];
            if lanes.iter().fold(0, |any, lane| any | lane) != 0 {
                let lanes = lanes.map(|lane| k.residue(lane));
                self.dense[column] = Column::default();
                if lanes != [0; LANES] {
                    if let Some((columns, values)) = tail(column) {
                        self.add(&Column(lanes.map(|lane| k.neg(&lane).into())), columns, values);
                        work += columns.len();
                    } else {
                        remainder.push((column as u32, lanes));
                    }
                }
                if work > 1 << 22 {
                    work = 0;
                    checkpoint()?;
                }
            }
            column += 1;
        }
        (self.start, self.end) = (usize::MAX, 0);
        Ok(remainder)
    }
}

/// Appends one lane of a remainder to a row.
pub(super) fn extract(remainder: &Remainder, lane: usize, row: &mut Row<u32>) {
    let entries = || remainder.iter().filter(|entry| entry.1[lane] != 0);
    let count = entries().count();
    row.columns.reserve_exact(count);
    row.values.reserve_exact(count);
    entries().for_each(|(column, lanes)| row.push(*column as usize, lanes[lane]));
}

/// Brings the lanes to echelon form with leading 1s. A lane that depends on the others becomes 0.
///
/// The row operations are gathered in a matrix, which is applied to each column once.
pub(super) fn triangulate(k: PrimeField, remainder: &mut Remainder) {
    let used = remainder
        .iter()
        .fold([0; LANES], |used, (_, lanes)| std::array::from_fn(|i| used[i] | lanes[i]));
    let used: smallvec::SmallVec<[usize; LANES]> =
        (0..LANES).filter(|&lane| used[lane] != 0).collect();
    let mut transform: [[u32; LANES]; LANES] =
        std::array::from_fn(|i| std::array::from_fn(|j| u32::from(i == j)));
    let mut open = used.clone();
    for (_, lanes) in remainder {
        let old = lanes.map(u64::from);
        for &i in &used {
            // Four products of numbers below 2³¹ fit in a word.
            let half = |from: usize| {
                (from..from + 4).map(|j| u64::from(transform[i][j]) * old[j]).sum::<u64>()
            };
            let (first, second) = (half(0), half(4));
            lanes[i] = k.residue(
                first.checked_add(second).unwrap_or_else(|| u64::from(k.residue(first)) + second),
            );
        }
        let Some(place) = open.iter().position(|&lane| lanes[lane] != 0) else { continue };
        let lead = open.remove(place);
        let inverse = k.inverse(&lanes[lead]).unwrap_or(0);
        transform[lead] = transform[lead].map(|entry| k.mul(&entry, &inverse));
        lanes[lead] = 1;
        for &lane in &open {
            let (factor, pivot) = (k.neg(&std::mem::take(&mut lanes[lane])), transform[lead]);
            k.add_scaled(&mut transform[lane], &factor, &pivot);
        }
    }
}
