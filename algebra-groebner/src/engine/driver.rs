//! The main loop of F4, over any [`Reducer`].

use algebra_core::runtime::{checkpoint, report};
use algebra_poly::packed::{Monomial, Table};

use super::basis::{Basis, Grading};
use super::matrix::{Builder, Row};
use super::pairs::{Leading, Pairs, Selection};
use super::{Goal, Reducer, Run, Stop};
use crate::hilbert::Numerator;

/// With fewer rows than this, a matrix costs less than the Hilbert series that might spare it.
const HILBERT_THRESHOLD: usize = 24;

/// The parts of a [`Task`](super::Task) that are not vectors.
#[derive(Clone)]
pub(super) struct Plan {
    pub grading: Grading,
    /// How many of the first vectors form a basis.
    pub known: usize,
    pub rank: usize,
    pub dropped: usize,
    pub eliminated: Vec<usize>,
    pub principal: bool,
    pub homogenized: bool,
    pub series: Option<Numerator>,
    pub budget: usize,
}

/// Packed vectors: their monomials, greatest first, and their coefficients.
#[derive(Clone)]
pub(super) struct Input<E> {
    pub table: Table,
    pub supports: Vec<Vec<Monomial>>,
    pub sources: Vec<Vec<E>>,
    pub plan: Plan,
}

pub(super) struct Output<E> {
    pub table: Table,
    pub supports: Vec<Vec<Monomial>>,
    pub sources: Vec<Vec<E>>,
}

impl<E> Input<E> {
    /// The same vectors with other coefficients.
    pub fn with_sources<F>(self, sources: Vec<Vec<F>>) -> Input<F> {
        Input { table: self.table, supports: self.supports, sources, plan: self.plan }
    }

    /// A copy with other coefficients.
    pub fn copy_with<F>(&self, sources: Vec<Vec<F>>) -> Input<F> {
        let (table, supports, plan) =
            (self.table.clone(), self.supports.clone(), self.plan.clone());
        Input { table, supports, sources, plan }
    }

    pub fn try_map_sources<F>(&self, map: impl Fn(&E) -> Option<F>) -> Option<Vec<Vec<F>>> {
        let map_all = |source: &Vec<E>| {
            let mut images = Vec::with_capacity(source.len());
            source.iter().try_for_each(|c| map(c).map(|image| images.push(image)))?;
            Some(images)
        };
        self.sources.iter().map(map_all).collect()
    }
}

impl<E> Output<E> {
    pub fn map<F>(self, map: impl Fn(E) -> F) -> Output<F> {
        let sources =
            self.sources.into_iter().map(|source| source.into_iter().map(&map).collect()).collect();
        Output { table: self.table, supports: self.supports, sources }
    }
}

/// The reduced basis of all the vectors, or the normal forms of the others by the known ones.
pub(super) fn run<A: Reducer>(
    reducer: &mut A,
    input: Input<A::Element>,
    goal: Goal,
) -> Run<Output<A::Element>> {
    let Input { table, supports, mut sources, plan } = input;
    let mut basis = Basis::new(table, plan.grading.clone(), plan.rank);
    let mut builder = Builder::default();
    let generators = plan.known..supports.len();
    for support in supports {
        basis.store(support);
    }
    (0..plan.known).for_each(|index| basis.activate(index));
    let wanted = if goal == Goal::Basis {
        let (mut pairs, mut budget) = (Pairs::default(), plan.budget);
        for index in generators.filter(|&index| !sources[index].is_empty()) {
            pairs.add_generator(&mut basis, index);
        }
        while let Some(selection) = { pairs.select(&basis, reducer.leading(&sources).as_deref()) } {
            checkpoint()?;
            report("Gröbner basis", basis.elements.len());
            if is_complete(&basis, &plan, &selection)? {
                continue;
            }
            let (matrix, monomials) = {
                let leading = reducer.leading(&sources);
                builder.add_pairs(&mut basis, &selection.multiples, leading.as_deref())?;
                selection.generators.iter().for_each(|&index| builder.add_target(&basis, index));
                builder.finish(&mut basis, leading.as_deref())?
            };
            budget = budget.checked_sub(matrix.entries()).ok_or(Stop::OverBudget)?;
            let rows = reducer.echelon(&matrix, &sources)?;
            reducer.retire(matrix, &rows);
            let first = sources.len();
            for row in rows {
                basis.store(support(&row, &monomials));
                sources.push(row.values);
            }
            let leading = reducer.leading(&sources);
            for index in first..sources.len() {
                checkpoint()?;
                pairs.update(&mut basis, index, leading.as_deref());
            }
            if basis.table.overflowed() {
                return Err(Stop::Overflow);
            }
            if is_everything(&basis, &plan, leading.as_deref())
                || (plan.principal && basis.members().any(|index| is_wanted(&basis, &plan, index)))
            {
                break;
            }
        }
        minimalize(&mut basis, &plan, reducer.leading(&sources).as_deref())
    } else {
        generators.collect()
    };
    wanted.iter().for_each(|&index| builder.add_target(&basis, index));
    let (matrix, monomials) = builder.finish(&mut basis, reducer.leading(&sources).as_deref())?;
    drop(basis.elements);
    let rows = reducer.remainders(&matrix, &sources, usize::from(goal == Goal::Basis))?;
    reducer.retire(matrix, &rows);
    drop(sources);
    let (supports, sources) =
        rows.into_iter().map(|row| (support(&row, &monomials), row.values)).unzip();
    Ok(Output { table: basis.table, supports, sources })
}

fn support<E>(row: &Row<E>, monomials: &[Monomial]) -> Vec<Monomial> {
    row.columns.iter().map(|&column| monomials[column as usize]).collect()
}

/// Whether the Hilbert function shows that the selected degree has nothing new (Traverso, 1996).
fn is_complete(basis: &Basis, plan: &Plan, selection: &Selection) -> Run<bool> {
    let Some(series) =
        plan.series.as_ref().filter(|_| selection.multiples.len() >= HILBERT_THRESHOLD)
    else {
        return Ok(false);
    };
    let leads = basis.members().map(|index| basis.lead(index));
    let leads = leads.map(|m| (basis.table.position(m), basis.table.exponents(m).collect()));
    let current = Numerator::of_module(plan.rank, leads)?;
    // The two series agree below this degree, so their numerators first differ where they do.
    Ok(current.first_difference(series).is_none_or(|degree| degree > selection.sugar))
}

/// Whether the basis of an ideal is a unit.
fn is_everything(basis: &Basis, plan: &Plan, leading: Option<&dyn Leading>) -> bool {
    let is_unit = |index| {
        let mut exponents = basis
            .table
            .exponents(basis.lead(index))
            .take(basis.grading.weights.len() - usize::from(plan.homogenized));
        exponents.all(|e| e == 0) && leading.is_none_or(|c| c.is_unit(index))
    };
    plan.rank == 1 && basis.members().any(is_unit)
}

/// Whether the lead of a vector is free of what is eliminated.
fn is_wanted(basis: &Basis, plan: &Plan, index: usize) -> bool {
    let lead = basis.lead(index);
    let free = |&variable: &usize| basis.table.exponents(lead).nth(variable) == Some(0);
    basis.table.position(lead) >= plan.dropped && plan.eliminated.iter().all(free)
}

/// Leaves a minimal basis of the part that is wanted, and returns it, least lead first.
fn minimalize(basis: &mut Basis, plan: &Plan, leading: Option<&dyn Leading>) -> Vec<usize> {
    let mut members = basis.take_members();
    members.retain(|&index| is_wanted(basis, plan, index));
    if plan.homogenized {
        for &index in &members {
            basis.elements[index]
                .support
                .iter_mut()
                .for_each(|m| *m = basis.table.without_last_variable(*m));
        }
    }
    members.sort_by(|&a, &b| basis.table.compare(basis.lead(a), basis.lead(b)));
    for index in members {
        if !basis
            .divisors(basis.lead(index))
            .any(|other| leading.is_none_or(|c| c.divides(other, index)))
        {
            if leading.is_some() {
                basis.retire_multiples(index, leading);
            }
            basis.activate(index);
        }
    }
    let mut minimal: Vec<_> = basis.members().collect();
    minimal.sort_by(|&a, &b| basis.table.compare(basis.lead(a), basis.lead(b)));
    minimal
}
