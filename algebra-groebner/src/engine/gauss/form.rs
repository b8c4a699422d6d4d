//! An echelon form over a field, which takes rows singly or in batches.

use std::sync::{Mutex, PoisonError};

use algebra_core::internal::{LANES, List, Shortcut, poll};
use algebra_core::runtime::{checkpoint, parallel_map, threads};
use algebra_core::{Result, Rng};

use super::batch::{Batch, Remainder, extract, triangulate};
use super::panels::{Panels, gathered};
use super::scalars::{Entries, Scalars};
use super::single::Single;
use crate::engine::matrix::{Matrix, Row, Slices};

/// The combinations that vanish at the end must have a chance of 2 to minus this.
const CONFIDENCE_BITS: u32 = 56;
/// How many rows a combination mixes, as long as that is enough to find new ones.
const SAMPLE: usize = 64;
/// A matrix with fewer entries than this is not worth waking other threads.
const PARALLEL_ENTRIES: usize = 1 << 15;

/// A matrix with at most this many entries for each column is sparse.
const SPARSE: usize = 8;
/// Rows of a sparse matrix are reduced one at a time, until that has cost so many passes over it.
const SINGLE_PASSES: usize = 4;
/// Panels are gathered for more batches than this.
const PLAIN_BATCHES: usize = 4;

/// Whether the rows of a matrix are best reduced one at a time.
pub(super) fn is_sparse(matrix: &Matrix) -> bool {
    matrix.entries() <= SPARSE * matrix.pivots.len()
}

/// What goes in the lanes of a batch.
pub(super) enum Load<'a> {
    /// The targets with these indices, one in each lane.
    Rows(&'a [usize]),
    /// In each lane a combination of these targets, drawn from this seed.
    Combinations(&'a [usize], u64),
}

/// An echelon form under construction.
pub(super) struct Form<'a, K: Scalars> {
    field: K,
    matrix: &'a Matrix,
    sources: &'a [Vec<K::Element>],
    /// The new rows, and for each column the index of the one that starts there.
    fresh: Vec<Row<K::Element>>,
    starts: Vec<Option<u32>>,
    /// How many batches are reduced at once, and the empty ones.
    width: usize,
    spare: Mutex<Vec<Batch<K>>>,
    /// None once rows go in batches.
    single: Option<Single<K>>,
    is_infinite: bool,
    /// How many batches have been announced, until the pivots are gathered in panels.
    batches: Option<usize>,
    panels: Panels,
}

impl<'a, K: Scalars> Form<'a, K> {
    pub fn new(field: K, matrix: &'a Matrix, sources: &'a [Vec<K::Element>]) -> Self {
        let (entries, columns) = (matrix.entries(), matrix.pivots.len());
        Self {
            is_infinite: field.bits() == 0,
            field: field.clone(),
            matrix,
            sources,
            fresh: Vec::new(),
            starts: vec![None; columns],
            width: if entries > PARALLEL_ENTRIES { threads() } else { 1 },
            spare: Mutex::default(),
            single: is_sparse(matrix).then(|| Single::new(field, columns)),
            batches: Some(0),
            panels: Panels::default(),
        }
    }

    /// How many batches of rows to absorb next. They differ in cost, so as long as few of them can be
    /// in vain, each thread gets several.
    pub fn wave(&self) -> usize {
        let most = if self.width > 1 { 5 } else { 1 };
        self.width * (self.fresh.len() / (3 * LANES * self.width) + 1).min(most)
    }

    /// Announces so many more batches.
    pub fn expect(&mut self, more: usize) -> Result<()> {
        let Some(batches) = &mut self.batches else { return Ok(()) };
        *batches += more;
        let pays = *batches > PLAIN_BATCHES && self.matrix.entries() > PARALLEL_ENTRIES;
        if Shortcut::Panels.is_wanted(pays && self.field.has_panels()) {
            self.batches = None;
            self.gather((0..self.starts.len()).list())?;
        }
        Ok(())
    }

    /// Gathers the pivots of some columns in panels, if those are in use.
    fn gather(&mut self, leads: Vec<usize>) -> Result<()> {
        if self.batches.is_none() {
            let panels = gathered(leads, &|lead| self.tail(lead).map_or(&[], |tail| tail.0))?;
            self.panels.add(panels);
        }
        Ok(())
    }

    fn leads(&self, fresh: impl Iterator<Item = usize>) -> Vec<usize> {
        fresh.map(|index| self.fresh[index].columns[0] as usize).list()
    }

    /// Sends all further rows in batches.
    pub fn use_batches(&mut self) {
        self.single = None;
    }

    pub fn target(&self, index: usize) -> Slices<'a, K::Element> {
        self.matrix.row(self.matrix.targets[index], self.sources)
    }

    /// The pivot of a column, after its leading 1.
    #[inline]
    fn tail(&self, column: usize) -> Option<Slices<'_, K::Element>> {
        let (columns, values) = match self.matrix.pivots[column] {
            Some(row) => self.matrix.row(row, self.sources),
            None => self.fresh[self.starts[column]? as usize].slices(),
        };
        Some((&columns[1..], &values[1..]))
    }

    /// The same, for adding it. Over an infinite field, one such step can take long.
    #[inline]
    fn pivot(&self, column: usize) -> Option<Slices<'_, K::Element>> {
        if self.is_infinite {
            poll();
        }
        self.tail(column)
    }

    fn is_reducible(&self, columns: &[u32]) -> bool {
        columns.iter().any(|&column| self.tail(column as usize).is_some())
    }

    /// The remainder of a row, unless rows go in batches by now.
    pub fn reduce_alone(
        &mut self,
        row: impl FnOnce(&Self) -> Slices<K::Element>,
        kept: usize,
    ) -> Option<Row<K::Element>> {
        let limit = SINGLE_PASSES * self.matrix.entries();
        let mut single = self.single.take().filter(|single| single.work <= limit)?;
        let remainder = single.reduce(row(self), kept, |column| self.pivot(column));
        self.single = Some(single);
        Some(remainder)
    }

    /// Makes a pivot of a remainder, unless it is 0.
    pub fn adopt(&mut self, mut row: Row<K::Element>) -> bool {
        let Some(&column) = row.columns.first() else { return false };
        if !self.field.is_one(&row.values[0]) {
            let inverse = self.field.normalizing_unit(&row.values[0]);
            row.values.iter_mut().for_each(|c| *c = self.field.mul(c, &inverse));
        }
        self.starts[column as usize] = Some(self.fresh.len() as u32);
        self.fresh.push(row);
        true
    }

    /// The remainder of the rows that `fill` puts in a batch.
    fn remainder(&self, fill: impl FnOnce(&mut Batch<K>)) -> Result<Remainder<K>> {
        checkpoint()?;
        let spare = || self.spare.lock().unwrap_or_else(PoisonError::into_inner);
        let batch = spare().pop();
        if batch.is_none() {
            algebra_core::internal::reserve::<Entries<K>>(2 * self.starts.len())?;
        }
        let mut batch = batch.unwrap_or_else(|| Batch::new(self.field.clone(), self.starts.len()));
        fill(&mut batch);
        let remainder = batch.reduce(&self.panels, |column| self.pivot(column))?;
        spare().push(batch);
        Ok(remainder)
    }

    fn fill(&self, batch: &mut Batch<K>, load: &Load) {
        let row = |&index: &usize| self.target(index);
        match *load {
            Load::Rows(indices) => {
                indices
                    .iter()
                    .map(row)
                    .enumerate()
                    .for_each(|(lane, (columns, values))| batch.load(lane, columns, values));
            }
            Load::Combinations(indices, seed) => {
                let mut rng = Rng::new(seed);
                for (columns, values) in indices.iter().map(row) {
                    let factors = std::array::from_fn(|_| self.field.random_element(&mut rng));
                    batch.add(&factors, columns, values);
                }
            }
        }
    }

    /// Adds batches to the form. Returns, for each, the lanes that gave a new row.
    pub fn absorb(&mut self, loads: &[Load]) -> Result<Vec<Vec<usize>>> {
        self.expect(loads.len())?;
        let before = self.fresh.len();
        let remainders =
            parallel_map(loads, |load| self.remainder(|batch| self.fill(batch, load)))?;
        let mut found = Vec::new();
        for mut remainder in remainders {
            if self.fresh.len() > before && !remainder.is_empty() {
                remainder = self.remainder(|batch| batch.restore(&remainder))?;
            }
            triangulate(&self.field, &mut remainder);
            let mut lanes = Vec::new();
            for lane in 0..LANES {
                let mut row = Row::default();
                extract(&self.field, &remainder, lane, &mut row);
                if self.adopt(row) {
                    lanes.push(lane);
                }
            }
            found.push(lanes);
        }
        self.gather(self.leads(before..self.fresh.len()))?;
        Ok(found)
    }

    /// Adds the span of some targets: by samples while these give new rows, then by all at once.
    pub fn absorb_combinations(&mut self, targets: &[usize], rng: &mut Rng) -> Result<()> {
        let mut samples =
            targets.chunks(SAMPLE).filter(|_| targets.len() > 2 * SAMPLE).cycle().peekable();
        while samples.peek().is_some() {
            let loads = samples
                .by_ref()
                .take(self.width)
                .map(|rows| Load::Combinations(rows, rng.word()))
                .list();
            if self.absorb(&loads)?.iter().any(|lanes| lanes.len() < LANES) {
                break;
            }
        }
        let vanishing = CONFIDENCE_BITS.div_ceil(self.field.bits()) as usize;
        loop {
            let loads = (0..self.width).map(|_| Load::Combinations(targets, rng.word())).list();
            if self.absorb(&loads)?.iter().any(|lanes| lanes.len() + vanishing <= LANES) {
                return Ok(());
            }
        }
    }

    /// The remainders of rows, whose first `kept` terms are left alone.
    pub fn reduce_all(
        &self,
        rows: &[Slices<K::Element>],
        kept: usize,
    ) -> Result<Vec<Row<K::Element>>> {
        let reduce = |rows: &&[Slices<K::Element>]| {
            if !rows.iter().any(|row| self.is_reducible(&row.0[kept..])) {
                return Ok(rows
                    .iter()
                    .map(|row| Row { columns: row.0.to_vec(), values: row.1.to_vec() })
                    .list());
            }
            let remainder = self.remainder(|batch| {
                rows.iter()
                    .enumerate()
                    .for_each(|(lane, row)| batch.load(lane, &row.0[kept..], &row.1[kept..]));
            })?;
            let unpack = |(lane, row): (usize, &Slices<K::Element>)| {
                let mut row =
                    Row { columns: row.0[..kept].to_vec(), values: row.1[..kept].to_vec() };
                extract(&self.field, &remainder, lane, &mut row);
                row
            };
            Ok(rows.iter().enumerate().map(unpack).list())
        };
        let batches = rows.chunks(LANES).list();
        let reduced = if self.width > 1 {
            parallel_map(&batches, reduce)
        } else {
            batches.iter().map(reduce).try_list()
        };
        Ok(reduced?.into_iter().flatten().list())
    }

    /// The new rows, reduced by one another, greatest lead first.
    pub fn finish(mut self) -> Result<Vec<Row<K::Element>>> {
        let order: Vec<usize> = self.starts.iter().flatten().map(|&index| index as usize).list();
        self.panels.retain(&|lead| self.starts[lead].is_none());
        let mut stale = order.clone();
        stale.retain(|&index| self.is_reducible(&self.fresh[index].columns[1..]));
        while let Some(&index) = stale.last()
            && let Some(row) = self.reduce_alone(|form| form.fresh[index].slices(), 1)
        {
            self.fresh[index] = row;
            stale.pop();
        }
        for wave in stale.rchunks(self.width * LANES) {
            let rows = wave.iter().map(|&index| self.fresh[index].slices()).list();
            let reduced = self.reduce_all(&rows, 1)?;
            wave.iter().zip(reduced).for_each(|(&index, row)| self.fresh[index] = row);
            self.gather(self.leads(wave.iter().copied()))?;
        }
        Ok(order.iter().map(|&index| std::mem::take(&mut self.fresh[index])).list())
    }
}
