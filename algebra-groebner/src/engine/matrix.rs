//! The matrices of F4, and the symbolic preprocessing that builds them.

use algebra_core::runtime::checkpoint;
use algebra_poly::packed::Monomial;

use super::basis::Basis;
use super::pairs::Leading;
use super::{Run, Stop};

/// A multiple of a vector. It shares the coefficients of its source.
#[derive(Clone, Debug)]
pub(super) struct Multiple {
    pub source: usize,
    /// Rising, since column 0 is the greatest monomial.
    pub columns: Vec<u32>,
}

/// A row with coefficients of its own.
#[derive(Clone, Debug)]
pub(super) struct Row<E> {
    pub columns: Vec<u32>,
    pub values: Vec<E>,
}

impl<E> Default for Row<E> {
    fn default() -> Self {
        Self { columns: Vec::new(), values: Vec::new() }
    }
}

impl<E> Row<E> {
    #[inline]
    pub fn push(&mut self, column: usize, value: E) {
        self.columns.push(column as u32);
        self.values.push(value);
    }
}

/// Rows to be reduced, and for each column the reducer that starts there, if any.
#[derive(Clone, Debug)]
pub(super) struct Matrix {
    pub pivots: Vec<Option<Multiple>>,
    pub targets: Vec<Multiple>,
}

/// Builds matrices.
#[derive(Default)]
pub(super) struct Builder {
    /// For each monomial of the table, 0 if the matrix lacks it; else 1, and at last its column.
    marks: Vec<u32>,
    monomials: Vec<Monomial>,
    pivots: Vec<Multiple>,
    targets: Vec<Multiple>,
    /// The monomials that need a reducer.
    waiting: Vec<Monomial>,
}

impl Builder {
    /// Adds multiples that are sorted by lead and then by cost. Over a field, the first with each
    /// lead serves as the pivot.
    pub fn add_pairs(
        &mut self,
        basis: &mut Basis,
        multiples: &[(Monomial, usize)],
        leading: Option<&dyn Leading>,
    ) -> Run<()> {
        self.marks.resize(basis.table.count(), 0);
        let groups = || multiples.chunk_by(|a, b| a.0 == b.0);
        for group in groups() {
            self.marks[group[0].0 as usize] = 1;
            self.monomials.push(group[0].0);
        }
        for group in groups() {
            let (lead, first) = group[0];
            let pivot = leading.and_then(|_| basis.reducer(lead, leading)).unwrap_or(first);
            let row = self.multiple(basis, lead, pivot)?;
            self.pivots.push(row);
            for &(_, index) in group.iter().filter(|multiple| multiple.1 != pivot) {
                let row = self.multiple(basis, lead, index)?;
                self.targets.push(row);
            }
        }
        Ok(())
    }

    /// Adds a vector itself as a target.
    pub fn add_target(&mut self, basis: &Basis, source: usize) {
        let columns = basis.elements[source].support.clone();
        self.note(basis, &columns);
        self.targets.push(Multiple { source, columns });
    }

    /// Adds a reducer for every monomial that has one. Returns the matrix and its monomials.
    pub fn finish(
        &mut self,
        basis: &mut Basis,
        leading: Option<&dyn Leading>,
    ) -> Run<(Matrix, Vec<Monomial>)> {
        while let Some(m) = self.waiting.pop() {
            if let Some(source) = basis.reducer(m, leading) {
                let row = self.multiple(basis, m, source)?;
                self.pivots.push(row);
            }
        }
        let mut monomials = std::mem::take(&mut self.monomials);
        basis.table.sort_descending(&mut monomials);
        (0..).zip(&monomials).for_each(|(column, &m)| self.marks[m as usize] = column);
        for row in self.pivots.iter_mut().chain(&mut self.targets) {
            row.columns.iter_mut().for_each(|entry| *entry = self.marks[*entry as usize]);
        }
        monomials.iter().for_each(|&m| self.marks[m as usize] = 0);
        let mut pivots = vec![None; monomials.len()];
        for row in self.pivots.drain(..) {
            let column = row.columns[0] as usize;
            pivots[column] = Some(row);
        }
        Ok((Matrix { pivots, targets: std::mem::take(&mut self.targets) }, monomials))
    }

    /// The multiple of a vector that has this lead. Until the end, its columns are monomials.
    fn multiple(&mut self, basis: &mut Basis, lead: Monomial, source: usize) -> Run<Multiple> {
        if (self.pivots.len() + self.targets.len()) % 256 == 255 {
            checkpoint()?;
        }
        let (support, mut columns) = (&basis.elements[source].support, Vec::new());
        if lead == support[0] {
            columns.clone_from(support);
        } else {
            basis.table.shift(support, lead, support[0], &mut columns);
        }
        if basis.table.overflowed() {
            return Err(Stop::Overflow);
        }
        self.note(basis, &columns);
        Ok(Multiple { source, columns })
    }

    fn note(&mut self, basis: &Basis, monomials: &[Monomial]) {
        self.marks.resize(basis.table.count(), 0);
        self.monomials.reserve(monomials.len().max(64));
        self.waiting.reserve(monomials.len().max(64));
        for &m in monomials {
            let mark = &mut self.marks[m as usize];
            if *mark == 0 {
                *mark = 1;
                self.monomials.push(m);
                self.waiting.push(m);
            }
        }
    }
}

impl Matrix {
    /// The number of entries.
    pub fn entries(&self) -> usize {
        self.pivots.iter().flatten().chain(&self.targets).map(|row| row.columns.len()).sum()
    }

    /// The matrix of the targets with these indices, and the pivots that they can reach.
    pub fn pruned(&self, targets: &[usize]) -> Self {
        let targets: Vec<_> = targets.iter().map(|&index| self.targets[index].clone()).collect();
        let mut reached = vec![false; self.pivots.len()];
        targets
            .iter()
            .flat_map(|row| &row.columns)
            .for_each(|&column| reached[column as usize] = true);
        let keep = |(column, pivot): (usize, &Option<Multiple>)| {
            let row = pivot.as_ref().filter(|_| reached[column])?;
            row.columns.iter().for_each(|&column| reached[column as usize] = true);
            Some(row.clone())
        };
        Self { pivots: self.pivots.iter().enumerate().map(keep).collect(), targets }
    }
}
