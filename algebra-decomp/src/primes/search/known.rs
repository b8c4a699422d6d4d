//! The primes that earlier cases have found, which end a later case early.
//!
//! The degree of an ideal is the sum of the degrees of its top primes, each times a length. So if the
//! known primes that contain it make up its degree, it has no other top prime. And an ideal that
//! contains a known prime has no new minimal one. Both hold over every field.

use algebra_core::internal::Shortcut;
use algebra_core::{Integer, Result};
use algebra_groebner::Ideal;
use algebra_poly::FactoringField;

use super::{Branch, Primes};
use crate::factorized::contains_one_of;

/// With fewer members in a basis, its cases are independent, and may run in parallel.
const FEWEST_MEMBERS: usize = 16;

/// A case, as the search for its primes in a branch.
pub(super) type Case<'a, K> = &'a dyn Fn(usize, Branch<K>) -> Primes<K>;

pub(super) fn pays<K: FactoringField>(ideal: &Ideal<K>) -> Result<bool> {
    Ok(Shortcut::KnownPrimes.is_wanted(ideal.groebner_basis()?.len() >= FEWEST_MEMBERS))
}

impl<K: FactoringField> Branch<K> {
    /// The same branch, with only the known primes that matter to an ideal of this dimension. None if
    /// they leave nothing to find.
    pub(super) fn narrowed(&self, ideal: &Ideal<K>, dimension: usize) -> Result<Option<Self>> {
        let mut branch = self.clone();
        let is_done = if self.known.is_empty() {
            false
        } else if dimension > self.floor {
            contains_one_of(ideal, &self.known)?
        } else {
            branch.known.clear();
            for prime in &self.known {
                if prime.dimension()? == Some(dimension) && ideal.is_subset(prime)? {
                    branch.known.push(prime.clone());
                }
            }
            branch.explains(ideal)?
        };
        Ok((!is_done || !Shortcut::KnownPrimes.is_taken(true)).then_some(branch))
    }

    /// Whether the known primes, which contain an ideal and have its dimension, make up its degree.
    fn explains(&self, ideal: &Ideal<K>) -> Result<bool> {
        let add = |sum: Integer, prime: &Ideal<K>| Ok(sum + prime.degree()?);
        let sum: Result<Integer> = self.known.iter().try_fold(Integer::ZERO, add);
        Ok(!self.known.is_empty() && sum? == ideal.degree()?)
    }

    /// The primes of some cases that cover an ideal, for which this branch is [narrowed](Self::narrowed).
    pub(super) fn in_turn(&self, ideal: &Ideal<K>, count: usize, case: Case<K>) -> Primes<K> {
        let (mut branch, dimension) = (self.clone(), ideal.dimension()?);
        for index in 0..count {
            if self.any && branch.known.len() > self.known.len() {
                Shortcut::FirstPrimes.record();
                break;
            }
            if index > 0 && dimension == Some(self.floor) && branch.explains(ideal)? {
                Shortcut::KnownPrimes.record();
                break;
            }
            for prime in case(index, branch.clone())? {
                let is_new =
                    branch.known.iter().all(|other| other.generators() != prime.generators());
                if is_new && prime.dimension()? >= Some(self.floor) {
                    branch.known.push(prime);
                }
            }
        }
        Ok(branch.known.split_off(self.known.len()))
    }
}
