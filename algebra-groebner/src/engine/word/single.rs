//! One row over a word-size prime field. Sparse rows share few pivots, and gain nothing from a batch.

use algebra_core::{PrimeField, Ring};

use crate::engine::frontier::Frontier;
use crate::engine::matrix::{Row, Slices};

/// A dense row, which is 0 between reductions.
pub(super) struct Single {
    field: PrimeField,
    dense: Vec<u32>,
    frontier: Frontier,
    remainder: Row<u32>,
    /// The number of entries of the pivots that have been used.
    pub work: usize,
}

impl Single {
    pub fn new(field: PrimeField, columns: usize) -> Self {
        let (dense, frontier) = (vec![0; columns], Frontier::new(columns));
        let remainder = Row { columns: Vec::with_capacity(32), values: Vec::with_capacity(32) };
        Self { field, dense, frontier, remainder, work: 0 }
    }

    /// The remainder of a row, whose first `kept` terms are left alone. `tail` gives the pivot of a
    /// column after its leading 1.
    pub fn reduce<'a>(
        &mut self,
        (columns, values): Slices<u32>,
        kept: usize,
        tail: impl Fn(usize) -> Option<Slices<'a, u32>>,
    ) -> Row<u32> {
        let Self { field: k, dense, frontier, remainder, work } = self;
        remainder.columns.clear();
        remainder.values.clear();
        (0..kept).for_each(|i| remainder.push(columns[i] as usize, values[i]));
        (kept..columns.len()).for_each(|i| dense[columns[i] as usize] = values[i]);
        frontier.extend(&columns[kept..]);
        while let Some(column) = frontier.pop() {
            let entry = std::mem::take(&mut dense[column]);
            if entry == 0 {
                continue;
            }
            if let Some((columns, values)) = tail(column) {
                k.add_scaled_sparse(dense, &k.neg(&entry), columns, values);
                frontier.extend(columns);
                *work += 1 + columns.len();
            } else {
                remainder.push(column, entry);
            }
        }
        remainder.clone()
    }
}
