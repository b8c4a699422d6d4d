//! The methods of ideals and submodules that work on lists of entries.

use std::slice::Chunks;

use algebra_core::{Integer, PrincipalIdealDomain, Result, Ring};
use algebra_poly::{Polynomial, PolynomialRing};

use super::{Lead, LocalMember};
use crate::{FreeModule, Ideal, Submodule};

/// A free module and the lists of entries in it.
pub trait Rows<R: Ring>: Sized {
    /// Cuts a list of entries into vectors.
    fn rows<'a>(&self, entries: &'a [Polynomial<R>]) -> Chunks<'a, Polynomial<R>>;

    /// The entries of f·e₁, f·e₂, … in one list.
    fn diagonal(&self, f: &Polynomial<R>) -> Vec<Polynomial<R>>;
}

/// An ideal whose basis is known.
pub trait FromBasis<R: Ring>: Sized {
    /// Takes a reduced strong basis, least lead first.
    fn from_basis(ring: &PolynomialRing<R>, basis: Vec<Polynomial<R>>) -> Self;
}

/// A submodule by the entries of its generators.
pub trait Entries<R: Ring>: Sized {
    /// Takes any generators.
    fn from_entries(free: &FreeModule<R>, generators: Vec<Polynomial<R>>) -> Self;

    /// Takes a reduced strong basis, least lead first.
    fn from_basis(free: &FreeModule<R>, basis: Vec<Polynomial<R>>) -> Self;

    /// Takes a strong basis with canonical leading coefficients.
    fn from_strong_basis(free: &FreeModule<R>, basis: Vec<Polynomial<R>>) -> Self;

    /// The generators.
    fn entries(&self) -> &[Polynomial<R>];

    /// Whether they are known to be the reduced basis.
    fn is_reduced(&self) -> bool;

    /// The sum with more vectors. It starts from the basis, if that is known.
    fn plus_entries(&self, more: Vec<Polynomial<R>>) -> Self;
}

/// The operations on a submodule N that decomposition needs beyond the public ones.
pub trait Operations<R: PrincipalIdealDomain>: Sized {
    /// The reduced basis.
    fn basis_entries(&self) -> Result<&[Polynomial<R>]>;

    /// Its leading terms.
    fn leads(&self) -> Result<Vec<Lead<'_, R>>>;

    /// The position and the monomial of each lead, and whether it is monic. Over k(u) they need no basis.
    fn corners(&self) -> Result<Vec<(usize, &[u32], bool)>>;

    /// The dimension of the quotient over the fraction field, if that is finite.
    fn length(&self) -> Result<Integer>;

    /// The normal forms of some vectors.
    fn reduce_entries(&self, entries: &[Polynomial<R>]) -> Result<Vec<Polynomial<R>>>;

    /// Whether all of them lie in N.
    fn contains_entries(&self, entries: &[Polynomial<R>]) -> Result<bool>;

    /// Whether each of them does.
    fn memberships(&self, entries: &[Polynomial<R>]) -> Result<Vec<bool>>;

    /// Those that do not.
    fn outside(&self, entries: &[Polynomial<R>]) -> Result<Vec<Polynomial<R>>>;

    /// The relations among them modulo N.
    fn preimage_of_entries(&self, entries: &[Polynomial<R>]) -> Result<Self>;

    /// The same submodule, ordered by grevlex and term over position.
    fn graded(&self) -> Result<Self>;

    /// The saturation N : f^∞.
    fn saturation_by(&self, f: &Polynomial<R>) -> Result<Self>;

    /// The same for an order that eliminates no position. It needs no basis of N.
    fn saturation_of_generators(&self, f: &Polynomial<R>) -> Result<Self>;

    /// The saturation by all the constants but 0.
    fn saturation_by_constants(&self) -> Result<Self>;

    /// The intersection of two submodules that are known to contain a third.
    fn intersection_above(&self, other: &Self, below: &Self) -> Result<Self>;

    /// The intersection with several submodules, where all contain `below`.
    fn meet_all(&self, others: &[Self], below: &Self) -> Result<Self>;

    /// The elimination, which can stop early if its result is known to be `principal`.
    fn eliminate_knowing(&self, variables: &[usize], principal: bool) -> Result<Self>;

    /// A minimal basis over R\[u\]₍ₚ₎.
    fn local_basis(&self, parameters: &[usize], prime: &R::Element) -> Result<Vec<LocalMember<R>>>;

    /// At most `limit` of the independent sets, those with late variables first.
    fn some_independent_sets(&self, limit: usize) -> Result<Vec<Vec<usize>>>;
}

impl<R: Ring> Rows<R> for FreeModule<R> {
    fn rows<'a>(&self, entries: &'a [Polynomial<R>]) -> Chunks<'a, Polynomial<R>> {
        Self::rows(self, entries)
    }

    fn diagonal(&self, f: &Polynomial<R>) -> Vec<Polynomial<R>> {
        Self::diagonal(self, f)
    }
}

impl<R: Ring> FromBasis<R> for Ideal<R> {
    fn from_basis(ring: &PolynomialRing<R>, basis: Vec<Polynomial<R>>) -> Self {
        Self::from_basis(ring, basis)
    }
}

impl<R: Ring> Entries<R> for Submodule<R> {
    fn from_entries(free: &FreeModule<R>, generators: Vec<Polynomial<R>>) -> Self {
        Self::from_entries(free, generators)
    }

    fn from_basis(free: &FreeModule<R>, basis: Vec<Polynomial<R>>) -> Self {
        Self::from_basis(free, basis)
    }

    fn from_strong_basis(free: &FreeModule<R>, basis: Vec<Polynomial<R>>) -> Self {
        Self::from_strong_basis(free, basis)
    }

    fn entries(&self) -> &[Polynomial<R>] {
        Self::entries(self)
    }

    fn is_reduced(&self) -> bool {
        Self::is_reduced(self)
    }

    fn plus_entries(&self, more: Vec<Polynomial<R>>) -> Self {
        Self::plus_entries(self, more)
    }
}

impl<R: PrincipalIdealDomain> Operations<R> for Submodule<R> {
    fn basis_entries(&self) -> Result<&[Polynomial<R>]> {
        Self::basis_entries(self)
    }

    fn leads(&self) -> Result<Vec<Lead<'_, R>>> {
        Self::leads(self)
    }

    fn corners(&self) -> Result<Vec<(usize, &[u32], bool)>> {
        self.corners()
    }

    fn length(&self) -> Result<Integer> {
        self.length()
    }

    fn reduce_entries(&self, entries: &[Polynomial<R>]) -> Result<Vec<Polynomial<R>>> {
        Self::reduce_entries(self, entries)
    }

    fn contains_entries(&self, entries: &[Polynomial<R>]) -> Result<bool> {
        Self::contains_entries(self, entries)
    }

    fn memberships(&self, entries: &[Polynomial<R>]) -> Result<Vec<bool>> {
        Self::memberships(self, entries)
    }

    fn outside(&self, entries: &[Polynomial<R>]) -> Result<Vec<Polynomial<R>>> {
        Self::outside(self, entries)
    }

    fn preimage_of_entries(&self, entries: &[Polynomial<R>]) -> Result<Self> {
        Self::preimage_of_entries(self, entries)
    }

    fn graded(&self) -> Result<Self> {
        Self::graded(self)
    }

    fn saturation_by(&self, f: &Polynomial<R>) -> Result<Self> {
        Self::saturation_by(self, f)
    }

    fn saturation_of_generators(&self, f: &Polynomial<R>) -> Result<Self> {
        Self::saturation_of_generators(self, f)
    }

    fn saturation_by_constants(&self) -> Result<Self> {
        Self::saturation_by_constants(self)
    }

    fn intersection_above(&self, other: &Self, below: &Self) -> Result<Self> {
        Self::intersection_above(self, other, below)
    }

    fn meet_all(&self, others: &[Self], below: &Self) -> Result<Self> {
        Self::meet_all(self, others, below)
    }

    fn eliminate_knowing(&self, variables: &[usize], principal: bool) -> Result<Self> {
        Self::eliminate_knowing(self, variables, principal)
    }

    fn local_basis(&self, parameters: &[usize], prime: &R::Element) -> Result<Vec<LocalMember<R>>> {
        Self::local_basis(self, parameters, prime)
    }

    fn some_independent_sets(&self, limit: usize) -> Result<Vec<Vec<usize>>> {
        Self::some_independent_sets(self, limit)
    }
}
