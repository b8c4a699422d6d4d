//! The points that a step of a triangular decomposition has to keep.

use std::sync::Arc;

use algebra_core::{Domain, Result};
use algebra_poly::{FactoriallyClosed, Polynomial};

use super::chain::Member;

/// The points of codimension at most `height` at which none of the `nonzero` vanishes.
///
/// Chains *cover* a set if their W hold each of its points that is in the scope. A chain with more
/// than `height` members holds no such point.
#[derive(Clone)]
pub(super) struct Scope<R: Domain> {
    pub height: usize,
    pub nonzero: Vec<Arc<Polynomial<R>>>,
}

impl<R: FactoriallyClosed> Scope<R> {
    pub fn new(height: usize) -> Self {
        Self { height, nonzero: Vec::new() }
    }

    /// The scope for what lies under some members of a chain, which will be put back on top.
    pub fn under(&self, members: &[Member<R>]) -> Result<Self> {
        let mut scope = self.within(members)?;
        scope.height -= members.len();
        Ok(scope)
    }

    /// The scope without the zeros of the initials of some members.
    pub fn within(&self, members: &[Member<R>]) -> Result<Self> {
        let mut scope = self.clone();
        for t in members {
            t.initial_factors()?.iter().for_each(|factor| scope.exclude(factor));
        }
        Ok(scope)
    }

    pub fn exclude(&mut self, factor: &Arc<Polynomial<R>>) {
        if !self.nonzero.contains(factor) {
            self.nonzero.push(factor.clone());
        }
    }
}
