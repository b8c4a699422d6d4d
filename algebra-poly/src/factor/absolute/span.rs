//! Gaussian elimination, one row at a time.

use algebra_core::runtime::checkpoint;
use algebra_core::{Field, Result};

use crate::images::{Attempt, require};

pub(super) type Vector<K> = Vec<<K as algebra_core::Ring>::Element>;

/// Rows of one length, each of which is 1 at its pivot, and 0 before it and at earlier pivots.
pub(super) struct Span<K: Field> {
    field: K,
    /// Each pivot, with the entries from there on.
    rows: Vec<(usize, Vector<K>)>,
}

impl<K: Field> Span<K> {
    pub fn new(k: &K) -> Self {
        Self { field: k.clone(), rows: Vec::new() }
    }

    /// The span of some vectors, prepared for [`coordinates`](Self::coordinates). Unlucky unless
    /// they are independent.
    pub fn of_basis(k: &K, basis: Vec<Vector<K>>) -> Attempt<Self> {
        let (mut span, count) = (Self::new(k), basis.len());
        for (i, mut row) in basis.into_iter().enumerate() {
            let length = row.len();
            row.resize(length + count, k.zero());
            row[length + i] = k.int(-1);
            require(span.insert(row)?.is_some_and(|pivot| pivot < length))?;
        }
        Ok(span)
    }

    /// The coordinates of v in the basis. Unlucky unless it lies in the span.
    pub fn coordinates(&self, mut v: Vector<K>) -> Attempt<Vector<K>> {
        let length = v.len();
        v.resize(length + self.rows.len(), self.field.zero());
        self.reduce(&mut v)?;
        require(v[..length].iter().all(|c| self.field.is_zero(c)))?;
        Ok(v.split_off(length))
    }

    /// Adds a row, and returns its pivot unless it depends on the others.
    pub fn insert(&mut self, mut row: Vector<K>) -> Result<Option<usize>> {
        self.reduce(&mut row)?;
        let k = &self.field;
        let Some(pivot) = row.iter().position(|c| !k.is_zero(c)) else { return Ok(None) };
        let end = row.iter().rposition(|c| !k.is_zero(c)).unwrap_or(pivot);
        let (inverse, mut scaled) = (k.inverse(&row[pivot]), vec![k.zero(); end + 1 - pivot]);
        k.add_scaled(&mut scaled, &inverse.unwrap_or_else(|| k.one()), &row[pivot..]);
        self.rows.push((pivot, scaled));
        Ok(Some(pivot))
    }

    fn reduce(&self, v: &mut Vector<K>) -> Result<()> {
        let k = &self.field;
        for (pivot, row) in &self.rows {
            if !k.is_zero(&v[*pivot]) {
                checkpoint()?;
                let c = k.neg(&v[*pivot]);
                k.add_scaled(&mut v[*pivot..], &c, row);
            }
        }
        Ok(())
    }

    /// A basis of the vectors that are 0 before `start`, by their `length` entries from there on.
    pub fn tails(&self, start: usize, length: usize) -> Vec<Vector<K>> {
        let tail = |(pivot, row): &(usize, Vector<K>)| {
            let mut tail = vec![self.field.zero(); length];
            tail[pivot.checked_sub(start)?..][..row.len()].clone_from_slice(row);
            Some(tail)
        };
        self.rows.iter().filter_map(tail).collect()
    }
}
