//! A problem for the engine, and its passage to and from packed monomials.

use algebra_core::runtime::checkpoint;
use algebra_core::{Domain, Ring};
use algebra_poly::packed::{Layout, Monomial, Positions, Table};
use algebra_poly::{Order, Polynomial, PolynomialRing};
use smallvec::SmallVec;

use super::basis::Grading;
use super::packed::{Input, Output, Plan};
use super::{Run, Stop};
use crate::hilbert::Numerator;

/// A vector, as its entries with their positions. They may lie in a ring with another order, or
/// with fewer variables.
pub(crate) type Generator<'a, R> = SmallVec<[(usize, &'a Polynomial<R>); 2]>;

/// A submodule whose basis is wanted.
pub(crate) struct Task<'a, R: Ring> {
    /// The ring whose order is used, and in which results lie.
    pub ring: &'a PolynomialRing<R>,
    pub positions: Positions,
    /// This many of the first positions are left out of the result, with the vectors led by them.
    pub dropped: usize,
    /// A strong basis for this order, with canonical leading coefficients.
    pub known: Vec<Generator<'a, R>>,
    pub generators: Vec<Generator<'a, R>>,
    /// The vectors whose leads hold one of these variables are left out of the result.
    pub eliminated: Vec<usize>,
    /// Whether the result is known to have one member, so that a run by degrees may stop there.
    pub principal: bool,
    /// The degree of each position, if not 0. It guides the choice of pairs.
    pub shifts: Vec<u64>,
    /// The degree of each variable. It guides the choice of pairs.
    pub weights: Vec<u32>,
    /// Whether to work with the homogenized generators, which keeps degrees from running away.
    pub homogenize: bool,
    /// The Hilbert series of the homogenized submodule, which shows when a degree is complete.
    pub series: Option<Numerator>,
    /// Whether a vector may be divided by its content, which gives a submodule between the given
    /// one and its saturation by the constants.
    pub primitive: bool,
    /// The most entries of all the matrices of a run.
    pub(super) budget: usize,
}

impl<'a, R: Domain> Task<'a, R> {
    pub fn new(ring: &'a PolynomialRing<R>, positions: Positions) -> Self {
        let weights = match ring.order() {
            Order::Weighted(weights) => weights.clone(),
            _ => vec![1; ring.variable_count()],
        };
        Self {
            ring,
            positions,
            dropped: 0,
            known: Vec::new(),
            generators: Vec::new(),
            eliminated: Vec::new(),
            principal: false,
            shifts: Vec::new(),
            weights,
            homogenize: false,
            series: None,
            primitive: false,
            budget: usize::MAX,
        }
    }

    pub(super) fn pack(&self, bits: u32) -> Run<Input<R::Element>> {
        let n = self.ring.variable_count();
        let mut grading = Grading { weights: self.weights.clone(), shifts: self.shifts.clone() };
        let mut layout = Layout::new(self.ring, self.positions, bits);
        if self.homogenize {
            layout = Layout::with_last_variable(self.ring, self.positions, bits);
            grading.weights.push(1);
        }
        let entries = self.known.iter().chain(&self.generators).flatten();
        let mut table = Table::new(layout, 2 * entries.map(|(_, f)| f.term_count()).sum::<usize>());
        let mut exponents = vec![0; n + usize::from(self.homogenize)];
        let (mut known, count) = (self.known.len(), self.known.len() + self.generators.len());
        let (mut supports, mut sources) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut terms: Vec<(Monomial, &R::Element)> = Vec::with_capacity(64);
        for (index, generator) in self.known.iter().chain(&self.generators).enumerate() {
            checkpoint()?;
            let all = || {
                generator
                    .iter()
                    .flat_map(|&(position, f)| f.terms().map(move |(c, m)| (position, c, m)))
            };
            let degree = |position, m: &[u32]| grading.degree(m.iter().copied(), position);
            let top = self
                .homogenize
                .then(|| all().map(|(position, _, m)| degree(position, m)).max())
                .flatten();
            terms.clear();
            for (position, c, m) in all() {
                if m.len() == exponents.len() {
                    terms.push((table.intern(m, position), c));
                    continue;
                }
                exponents.fill(0);
                exponents[..m.len()].copy_from_slice(m);
                if let Some(top) = top {
                    exponents[n] = u32::try_from(top - degree(position, m)).unwrap_or(u32::MAX);
                }
                terms.push((table.intern(&exponents, position), c));
            }
            if table.overflowed() {
                return Err(Stop::Overflow);
            }
            terms.sort_by(|a, b| table.compare(b.0, a.0));
            // A basis stays one when it is homogenized only if its leads have the top degree.
            if self.homogenize
                && index < known
                && terms.first().is_some_and(|lead| table.exponents(lead.0).last() != Some(0))
            {
                known = 0;
            }
            supports.push(terms.iter().map(|term| term.0).collect());
            sources.push(terms.iter().map(|term| term.1.clone()).collect());
        }
        let plan = Plan {
            grading,
            known,
            rank: self.positions.rank,
            dropped: self.dropped,
            eliminated: self.eliminated.clone(),
            principal: self.principal,
            homogenized: self.homogenize,
            series: self.series.clone(),
            budget: self.budget,
        };
        Ok(Input { table, supports, sources, plan })
    }

    pub(super) fn unpack(&self, output: Output<R::Element>) -> Vec<Polynomial<R>> {
        let (n, rank, dropped) = (self.ring.variable_count(), self.positions.rank, self.dropped);
        let Output { table, supports, sources } = output;
        let mut entries = Vec::with_capacity(supports.len() * (rank - dropped));
        let mut parts = vec![(Vec::new(), Vec::new()); rank - dropped];
        for (support, coefficients) in supports.into_iter().zip(sources) {
            if let [(only, exponents)] = &mut parts[..] {
                only.reserve(support.len());
                exponents.reserve(support.len() * n);
            }
            for (m, c) in support.into_iter().zip(coefficients) {
                let part = &mut parts[table.position(m) - dropped];
                part.0.push(c);
                part.1.extend(table.exponents(m).take(n));
            }
            entries.extend(
                parts
                    .iter_mut()
                    .map(std::mem::take)
                    .map(|(c, e)| Polynomial::from_sorted(self.ring, c, e)),
            );
        }
        entries
    }
}
