//! Symbolic preprocessing, which builds the matrices of F4.
//!
//! Each matrix numbers its monomials in a table of its own, which stays small.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use algebra_core::internal::{List, Shortcut};
use algebra_core::runtime::{checkpoint, parallel_map, threads};
use algebra_poly::internal::{Monomial, Table, Words};
use rustc_hash::FxHashMap;

use super::basis::Basis;
use super::matrix::{Matrix, Multiple, Row};
use super::pairs::{Leading, Selection, lcm};
use super::{Run, Stop};

const UNKNOWN: Monomial = Monomial::MAX;
/// Products are remembered for rows of so many terms, if those are a 16th of the basis's monomials.
const LONG: usize = 64;
/// Beyond so many entries, most products are known, and several threads look them up.
const MANY: usize = 1 << 17;
/// So many entries are one task for a thread.
const TASK: usize = 1 << 14;
/// The search for a reducer costs about as much as so many entries.
const SEARCH: usize = 32;

/// What the columns of a matrix stand for.
#[derive(Clone)]
pub(super) struct Columns {
    table: Table,
    monomials: Vec<Monomial>,
}

impl Columns {
    /// Replaces the columns of some rows by their monomials in another table.
    pub fn translate<E>(&self, rows: &mut [Row<E>], table: &mut Table) {
        let mut numbers = vec![UNKNOWN; if rows.is_empty() { 0 } else { self.monomials.len() }];
        for column in rows.iter_mut().flat_map(|row| &mut row.columns) {
            let number = &mut numbers[*column as usize];
            if *number == UNKNOWN {
                *number = table.number(self.table.words(self.monomials[*column as usize]));
            }
            *column = *number;
        }
    }
}

/// The matrix of a selection, with a reducer for every monomial that has one. Each pair is expected to bring
/// a `share` of the entries.
pub(super) fn matrix(
    basis: &Basis,
    Selection { pairs, vectors }: &Selection,
    share: usize,
    leading: Option<&dyn Leading>,
) -> Run<(Matrix, Columns)> {
    let rows = 2 * pairs.len() + vectors.len();
    let entries = (24 * rows).max(250).max(MANY.min(rows.saturating_mul(share)));
    let mut builder = Builder {
        basis,
        table: Table::new(basis.table.layout().clone(), (16 * rows).max(40).max(entries / 16)),
        columns: Vec::with_capacity(entries),
        rows: 0,
        products: FxHashMap::default(),
        waiting: Vec::new(),
        shares_from: Shortcut::SharedProducts.threshold((threads() > 1).then_some(MANY)),
    };
    let mut multiples = Vec::with_capacity(2 * pairs.len());
    for &pair in pairs {
        let lead = builder.table.number(&lcm(basis, pair));
        multiples.extend(pair.map(|index| (lead, index as usize)));
    }
    multiples.sort_unstable_by_key(|&(lead, index)| (lead, basis.cost(index), index));
    multiples.dedup();

    let (mut pivots, mut targets) =
        (Vec::with_capacity((8 * rows).max(30)), Vec::with_capacity(rows));
    // Over a field, the cheapest multiple with each lead serves as the pivot.
    for group in multiples.chunk_by(|a, b| a.0 == b.0) {
        let (lead, first) = group[0];
        let best = leading.and_then(|_| basis.reducer(builder.table.words(lead), leading));
        let pivot = best.unwrap_or(first);
        pivots.push(Some(builder.multiple(lead, pivot)?));
        for &(_, index) in group.iter().filter(|multiple| multiple.1 != pivot) {
            targets.push(builder.multiple(lead, index)?);
        }
    }
    for &source in vectors {
        let one = Words::from_elem(0, basis.table.layout().words());
        targets.push(builder.row(source, None, one)?);
    }
    loop {
        if pivots.len() == builder.table.count() {
            builder.fill_waiting()?;
        }
        if pivots.len() == builder.table.count() {
            break;
        }
        let open = pivots.len() as Monomial..builder.table.count() as Monomial;
        let mut sources = builder.shared_reducers(open.clone(), leading)?.into_iter();
        for m in open {
            let source =
                sources.next().unwrap_or_else(|| basis.reducer(builder.table.words(m), leading));
            pivots.push(source.map(|source| builder.multiple(m, source)).transpose()?);
        }
    }

    let Builder { table, mut columns, .. } = builder;
    let mut monomials = (0..table.count() as Monomial).list();
    table.sort_descending(&mut monomials);
    let mut places = vec![0; monomials.len()];
    (0..).zip(&monomials).for_each(|(column, &m)| places[m as usize] = column);
    let renumber = |entries: &mut [u32]| entries.iter_mut().for_each(|m| *m = places[*m as usize]);
    if columns.len() < MANY {
        renumber(&mut columns);
    } else {
        for_each_part(columns.chunks_mut(8 * TASK).list(), &|_, entries| renumber(entries))?;
    }
    let pivots = monomials.iter().map(|&m| pivots[m as usize]).list();
    Ok((Matrix { pivots, targets, columns }, Columns { table, monomials }))
}

/// Gives each part, with its index, to some thread.
fn for_each_part(parts: Vec<&mut [u32]>, work: &(dyn Fn(usize, &mut [u32]) + Sync)) -> Run<()> {
    parallel_map(&parts.into_iter().map(Mutex::new).enumerate().list(), |(index, part)| {
        work(*index, &mut part.lock().unwrap_or_else(PoisonError::into_inner));
        Ok(())
    })?;
    Ok(())
}

/// Products of a factor with some monomials of the basis, and their place among the entries.
struct Waiting<'a> {
    factor: Words,
    monomials: &'a [Monomial],
    start: usize,
}

struct Builder<'a> {
    basis: &'a Basis,
    table: Table,
    /// The monomials of one row after another.
    columns: Vec<Monomial>,
    rows: usize,
    /// For some factors, the product with each monomial of the basis, as far as it is known. The
    /// members of a dense basis share most of their monomials.
    products: FxHashMap<Words, Vec<Monomial>>,
    /// The entries that are still to be filled in, and from how many on they may wait.
    waiting: Vec<Waiting<'a>>,
    shares_from: usize,
}

impl Builder<'_> {
    /// The reducers of some monomials, if they are enough for several threads, and otherwise nothing.
    fn shared_reducers(
        &self,
        monomials: Range<Monomial>,
        leading: Option<&dyn Leading>,
    ) -> Run<Vec<Option<usize>>> {
        if monomials.len().saturating_mul(SEARCH) < self.shares_from {
            return Ok(Vec::new());
        }
        let search = |monomials: &&[Monomial]| {
            Ok(monomials.iter().map(|&m| self.basis.reducer(self.table.words(m), leading)).list())
        };
        Ok(parallel_map(&monomials.list().chunks(TASK / SEARCH).list(), search)?.concat())
    }

    /// Looks the waiting products up in parallel, and then numbers the new ones.
    fn fill_waiting(&mut self) -> Run<()> {
        let Self { basis, table, columns, waiting, .. } = self;
        if waiting.is_empty() {
            return Ok(());
        }
        Shortcut::SharedProducts.record();
        let tasks = waiting.chunk_by(|a, b| a.start / TASK == b.start / TASK).list();
        let mut rest = &mut columns[..];
        let parts = tasks.iter().rev().map(|task| {
            let part;
            (rest, part) = std::mem::take(&mut rest).split_at_mut(task[0].start);
            part
        });
        for_each_part(parts.list(), &|index, part| {
            let task = tasks[tasks.len() - 1 - index];
            for Waiting { factor, monomials, start } in task {
                table.look_up(&basis.table, monomials, factor, &mut part[start - task[0].start..]);
            }
        })?;
        let mut found = Vec::new();
        for Waiting { factor, monomials, start } in waiting.drain(..) {
            let entries = &mut columns[start..][..monomials.len()];
            if entries.contains(&UNKNOWN) {
                for (entry, &m) in entries.iter_mut().zip(monomials).filter(|e| *e.0 == UNKNOWN) {
                    table.shift(Some(&basis.table), &[m], &factor, &mut found);
                    *entry = found.pop().unwrap_or(UNKNOWN);
                }
            }
        }
        if table.overflowed() { Err(Stop::Overflow) } else { Ok(()) }
    }

    /// The multiple of a vector that has this lead.
    fn multiple(&mut self, lead: Monomial, source: usize) -> Run<Multiple> {
        let factor = self.table.quotient(lead, &self.basis.table, self.basis.lead(source));
        self.row(source, Some(lead), factor)
    }

    /// The product of a vector with a factor, whose lead may be known.
    fn row(&mut self, source: usize, lead: Option<Monomial>, factor: Words) -> Run<Multiple> {
        let Self { basis, table, columns, rows, products, waiting, shares_from } = self;
        *rows += 1;
        if rows.is_multiple_of(256) {
            checkpoint()?;
        }
        let (start, count) = (columns.len(), basis.table.count());
        let rest = &basis.elements[source].support[usize::from(lead.is_some())..];
        columns.extend(lead);
        let is_dense = rest.len() >= LONG && 16 * rest.len() >= count;
        if is_dense && (4 * products.len() * count <= start || products.contains_key(&factor)) {
            let known = products.entry(factor.clone()).or_insert_with(|| vec![UNKNOWN; count]);
            let (first, mut found) = (columns.len(), Vec::new());
            columns.extend(rest.iter().map(|&m| known[m as usize]));
            let open = (0..rest.len()).filter(|&i| columns[first + i] == UNKNOWN).list();
            let monomials = open.iter().map(|&i| rest[i]).list();
            table.shift(Some(&basis.table), &monomials, &factor, &mut found);
            for (i, product) in open.into_iter().zip(found) {
                (columns[first + i], known[rest[i] as usize]) = (product, product);
            }
        } else if start >= *shares_from {
            waiting.push(Waiting { factor, monomials: rest, start: columns.len() });
            columns.resize(columns.len() + rest.len(), UNKNOWN);
        } else {
            table.shift(Some(&basis.table), rest, &factor, columns);
        }
        if table.overflowed() {
            return Err(Stop::Overflow);
        }
        let end = columns.len();
        if waiting.first().is_some_and(|first| end - first.start > first.start.min(8 * MANY)) {
            self.fill_waiting()?;
        }
        Ok(Multiple { source, start, end })
    }
}
