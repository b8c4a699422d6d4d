//! Echelon forms over GF(p) for p < 2³¹.
//!
//! Most rows of F4 reduce to 0. Once they start to, random combinations of the remaining rows
//! take their place (Monagan and Pearce, 2015), until so many of these vanish that the chance of
//! a missed row is below 2⁻⁵⁴. The reduced echelon form is unique, so neither the seed nor the
//! threads change it.

mod batch;
mod form;
mod kernel;
mod single;

use algebra_core::runtime::proven;
use algebra_core::{PrimeField, Rng};

use self::form::{Form, Load};
use self::kernel::LANES;
use super::matrix::{Matrix, Row};
use super::pairs::Leading;
use super::{Reducer, Run};

/// The field of this characteristic, if the kernels serve it.
pub(super) fn field(characteristic: u32) -> Option<PrimeField> {
    thread_local!(static LAST: std::cell::Cell<Option<PrimeField>> = const { std::cell::Cell::new(None) });
    // Testing the prime again would cost as much as a small basis.
    let last = LAST.get().filter(|field| field.prime() == characteristic);
    LAST.set(
        last.or_else(|| PrimeField::new(characteristic).ok().filter(|_| characteristic >> 31 == 0)),
    );
    LAST.get()
}

/// The reducer over a word-size prime field.
pub(super) struct Word {
    field: PrimeField,
    /// Whether every row is reduced, rather than random combinations.
    exact: bool,
    /// In an exact run, the targets of the last matrix that were independent.
    pub useful: Vec<usize>,
}

impl Word {
    pub fn new(field: PrimeField) -> Self {
        Self { field, exact: proven() || field.prime() < 128, useful: Vec::new() }
    }

    pub fn exact(field: PrimeField) -> Self {
        Self { exact: true, ..Self::new(field) }
    }
}

impl Reducer for Word {
    type Element = u32;

    fn echelon(&mut self, matrix: &Matrix, sources: &[Vec<u32>]) -> Run<Vec<Row<u32>>> {
        let mut form = Form::new(self.field, matrix, sources);
        let mut targets: Vec<usize> = (0..matrix.targets.len()).collect();
        let mut rng = Rng::salted(matrix.pivots.len() as u64 ^ u64::from(self.field.prime()) << 32);
        let mix = !self.exact && !form.is_sparse() && targets.len() > 2 * LANES;
        if mix {
            (1..targets.len()).for_each(|i| targets.swap(i, rng.index(i + 1)));
        } else {
            targets.sort_by_key(|&index| std::cmp::Reverse(form.target(index).0[0]));
        }
        self.useful.clear();
        let mut rest = &targets[..];
        while let [index, others @ ..] = rest
            && let Some(row) = form.reduce_alone(|form| form.target(*index), 0)
        {
            if form.adopt(row) {
                self.useful.push(*index);
            }
            rest = others;
        }
        while !rest.is_empty() {
            let wave;
            (wave, rest) = rest.split_at(rest.len().min(form.width * LANES));
            let found = form.absorb(&wave.chunks(LANES).map(Load::Rows).collect::<Vec<_>>())?;
            for (rows, lanes) in wave.chunks(LANES).zip(&found) {
                self.useful.extend(lanes.iter().map(|&lane| rows[lane]));
            }
            if mix && rest.len() > LANES && found.iter().any(|lanes| lanes.len() < LANES) {
                form.absorb_combinations(rest, &mut rng)?;
                break;
            }
        }
        Ok(form.finish()?)
    }

    fn remainders(
        &mut self,
        matrix: &Matrix,
        sources: &[Vec<u32>],
        kept: usize,
    ) -> Run<Vec<Row<u32>>> {
        let mut form = Form::new(self.field, matrix, sources);
        let (count, mut rows) = (matrix.targets.len(), Vec::with_capacity(matrix.targets.len()));
        while rows.len() < count
            && let Some(row) = form.reduce_alone(|form| form.target(rows.len()), kept)
        {
            rows.push(row);
        }
        let rest: Vec<_> = (rows.len()..count).map(|index| form.target(index)).collect();
        rows.extend(form.reduce_all(&rest, kept)?);
        Ok(rows)
    }

    fn leading<'a>(&'a self, _: &'a [Vec<u32>]) -> Option<Box<dyn Leading + 'a>> {
        None
    }
}
