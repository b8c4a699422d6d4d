//! Linear algebra in k\[x\]/I for an ideal I of dimension 0 over a field.
//!
//! The bounds ask only for a principal ideal domain, so that generic code can call in once it has
//! checked that the ring is a field.

mod echelon;
mod modular;
mod recurrence;

use std::collections::VecDeque;
use std::sync::OnceLock;

use algebra_core::runtime::checkpoint;
use algebra_core::{PrincipalIdealDomain, Result, Rng};
use algebra_poly::packed::divides;
use algebra_poly::{Polynomial, PolynomialRing};
use rustc_hash::FxHashMap;

use self::echelon::Echelon;
pub use self::modular::{Reduction, lift};
use self::recurrence::Recurrence;
use crate::Ideal;

/// Beyond this dimension, dense matrices take too much memory.
const MAX_DIMENSION: usize = 1 << 13;

/// From this dimension on, a recurrence is found faster than a linear relation.
const RECURRENT_DIMENSION: usize = 48;

/// The algebra A = k\[x\]/I, with its basis of standard monomials.
pub struct FiniteQuotient<K: PrincipalIdealDomain> {
    ideal: Ideal<K>,
    standard: Vec<Vec<u32>>,
    places: FxHashMap<Vec<u32>, usize>,
    /// For each variable, once it is needed, its product with each standard monomial.
    tables: Vec<OnceLock<Vec<Product<K::Element>>>>,
}

enum Product<E> {
    Standard(usize),
    Sparse(Vec<u32>, Vec<E>),
    Dense(Vec<E>),
}

impl<K: PrincipalIdealDomain> FiniteQuotient<K> {
    /// The algebra, unless it is 0, or its dimension is infinite or too large.
    pub fn new(ideal: &Ideal<K>) -> Result<Option<Self>> {
        let n = ideal.ring().variable_count();
        let leads: Vec<_> =
            ideal.groebner_basis()?.iter().filter_map(Polynomial::leading_monomial).collect();
        let is_power = |m: &[u32], v: usize| m[v] == m.iter().sum::<u32>();
        if ideal.is_whole()? || !(0..n).all(|v| leads.iter().any(|m| is_power(m, v))) {
            return Ok(None);
        }
        let mut standard = vec![vec![0; n]];
        let mut next = 0;
        while next < standard.len() {
            if standard.len() > MAX_DIMENSION {
                return Ok(None);
            }
            // Each monomial is reached once, by raising its last variable.
            for v in standard[next].iter().rposition(|&e| e > 0).unwrap_or(0)..n {
                let mut m = standard[next].clone();
                m[v] += 1;
                if !leads.iter().any(|lead| divides(lead, &m)) {
                    standard.push(m);
                }
            }
            next += 1;
        }
        standard.sort_by(|a, b| ideal.ring().compare(a, b));
        let places = standard.iter().cloned().zip(0..).collect();
        Ok(Some(Self {
            ideal: ideal.clone(),
            standard,
            places,
            tables: (0..n).map(|_| OnceLock::new()).collect(),
        }))
    }

    /// The ideal I.
    pub fn ideal(&self) -> &Ideal<K> {
        &self.ideal
    }

    /// The dimension over k.
    pub fn dimension(&self) -> usize {
        self.standard.len()
    }

    /// The standard monomials, least first.
    pub fn monomials(&self) -> &[Vec<u32>] {
        &self.standard
    }

    fn field(&self) -> &K {
        self.ideal.ring().coefficients()
    }

    fn zero(&self) -> Vec<K::Element> {
        vec![self.field().zero(); self.dimension()]
    }

    /// The coordinates of 1.
    pub fn one(&self) -> Vec<K::Element> {
        let mut one = self.zero();
        one[0] = self.field().one();
        one
    }

    /// The polynomial with these coordinates.
    pub fn polynomial(&self, coordinates: &[K::Element]) -> Result<Polynomial<K>> {
        self.ideal.ring().polynomial(coordinates.iter().cloned().zip(&self.standard).rev())
    }

    /// The product of f with each standard monomial.
    fn products(&self, f: &Polynomial<K>) -> Result<Vec<Product<K::Element>>> {
        let (ring, k) = (self.ideal.ring(), self.field());
        let (mut products, mut unreduced) = (Vec::new(), Vec::new());
        for m in &self.standard {
            let product = f.checked_mul(&ring.polynomial([(k.one(), m)])?)?;
            let monic = product.term_count() == 1 && k.is_one(&product.coefficients()[0]);
            let place =
                product.leading_monomial().and_then(|m| self.places.get(m)).filter(|_| monic);
            products.push(place.map(|&place| Product::Standard(place)));
            unreduced.extend(place.is_none().then_some(product));
        }
        let mut forms =
            self.ideal.as_submodule().reduce_entries(&unreduced)?.into_iter().map(|form| {
                let places: Vec<u32> = form.monomials().map(|m| self.places[m] as u32).collect();
                let length = places.first().map_or(0, |&top| top as usize + 1);
                if places.len() * 3 < length {
                    return Product::Sparse(places, form.coefficients().to_vec());
                }
                let mut dense = vec![k.zero(); length];
                places
                    .iter()
                    .zip(form.coefficients())
                    .for_each(|(&place, c)| dense[place as usize] = c.clone());
                Product::Dense(dense)
            });
        Ok(products.into_iter().filter_map(|product| product.or_else(|| forms.next())).collect())
    }

    fn table(&self, v: usize) -> Result<&[Product<K::Element>]> {
        if let Some(table) = self.tables[v].get() {
            return Ok(table);
        }
        let table = self.products(&self.ideal.ring().variable(v))?;
        Ok(self.tables[v].get_or_init(|| table))
    }

    fn multiply(
        &self,
        table: &[Product<K::Element>],
        vector: &[K::Element],
    ) -> Result<Vec<K::Element>> {
        checkpoint()?;
        let (k, mut result) = (self.field(), self.zero());
        let mut dense = Vec::new();
        for (product, c) in table.iter().zip(vector).filter(|(_, c)| !k.is_zero(c)) {
            match product {
                Product::Standard(place) => k.add_assign(&mut result[*place], c),
                Product::Sparse(places, values) => {
                    k.add_scaled_sparse(&mut result, c, places, values)
                }
                Product::Dense(values) => dense.push((c, &values[..])),
            }
        }
        k.add_combination(&mut result, &dense);
        Ok(result)
    }

    /// Shows `visit` the coordinates of 1, f, f², …, until it gives an answer.
    fn visit_powers<T>(
        &self,
        f: &Polynomial<K>,
        mut visit: impl FnMut(&[K::Element]) -> Option<T>,
    ) -> Result<T> {
        let own;
        let table = match f.support()[..] {
            [v] if *f == self.ideal.ring().variable(v) => self.table(v)?,
            _ => {
                own = self.products(f)?;
                &own
            }
        };
        let mut power = self.one();
        loop {
            if let Some(answer) = visit(&power) {
                return Ok(answer);
            }
            power = self.multiply(table, &power)?;
        }
    }

    /// The coordinates of the first `count` powers of f, from 1 on.
    pub fn powers(&self, f: &Polynomial<K>, count: usize) -> Result<Vec<Vec<K::Element>>> {
        let mut powers = Vec::with_capacity(count);
        self.visit_powers(f, |power| {
            powers.push(power.to_vec());
            (powers.len() >= count).then_some(())
        })?;
        Ok(powers)
    }

    /// The coefficients of the minimal polynomial of f, constant term first.
    pub fn minimal_polynomial(&self, f: &Polynomial<K>) -> Result<Vec<K::Element>> {
        let large_field = self.field().field_order().is_some_and(|order| order.bits() > 8);
        if large_field
            && self.dimension() >= RECURRENT_DIMENSION
            && let Some(minimal) = self.by_recurrence(f)?
        {
            return Ok(minimal);
        }
        let mut echelon = Echelon::new(self.field());
        self.visit_powers(f, |power| echelon.relation_or_insert(power))
    }

    /// The recurrence of a random coordinate of the powers divides the minimal polynomial, and is
    /// that if it annihilates f (Wiedemann, 1986).
    fn by_recurrence(&self, f: &Polynomial<K>) -> Result<Option<Vec<K::Element>>> {
        let (k, mut rng) = (self.field(), Rng::salted(self.dimension() as u64));
        let form: Vec<_> = self.standard.iter().map(|_| k.random_element(&mut rng)).collect();
        let (mut recurrence, mut powers) = (Recurrence::new(k), Vec::new());
        let candidate = self.visit_powers(f, |power| {
            if powers.len() <= self.dimension() {
                powers.push(power.to_vec());
            }
            recurrence.push(k.dot(&form, power))
        })?;
        let mut value = self.zero();
        let terms: Vec<_> = candidate.iter().zip(powers.iter().map(Vec::as_slice)).collect();
        k.add_combination(&mut value, &terms);
        Ok(value.iter().all(|c| k.is_zero(c)).then_some(candidate))
    }

    /// The reduced basis, for the order of `target`, of the annihilator of an element of A.
    ///
    /// This is the algorithm of Faugère, Gianni, Lazard and Mora (1993), which starts from 1.
    pub fn annihilator(
        &self,
        element: Vec<K::Element>,
        target: &PolynomialRing<K>,
    ) -> Result<Vec<Polynomial<K>>> {
        let n = target.variable_count();
        let (mut echelon, mut basis) = (Echelon::new(self.field()), Vec::<Polynomial<K>>::new());
        let (mut standard, mut images) = (Vec::<Vec<u32>>::new(), Vec::<Vec<K::Element>>::new());
        // The candidates, least first, each with a variable and the index of its cofactor.
        let mut candidates = VecDeque::from([(vec![0; n], None::<(usize, usize)>)]);
        while let Some((m, origin)) = candidates.pop_front() {
            if basis.iter().filter_map(Polynomial::leading_monomial).any(|lead| divides(lead, &m)) {
                continue;
            }
            let image = match origin {
                Some((v, index)) => self.multiply(self.table(v)?, &images[index])?,
                None => element.clone(),
            };
            if let Some(relation) = echelon.relation_or_insert(&image) {
                let mut terms: Vec<_> =
                    relation.into_iter().zip(standard.iter().chain([&m])).collect();
                terms.reverse();
                basis.push(target.polynomial(terms)?);
                continue;
            }
            for v in 0..n {
                let mut multiple = m.clone();
                multiple[v] += 1;
                if let Err(place) =
                    candidates.binary_search_by(|other| target.compare(&other.0, &multiple))
                {
                    candidates.insert(place, (multiple, Some((v, images.len()))));
                }
            }
            standard.push(m);
            images.push(image);
        }
        Ok(basis)
    }
}

/// The reduced basis for the order of `target`, if the quotient by the ideal is small enough.
pub(crate) fn convert<K: PrincipalIdealDomain>(
    ideal: &Ideal<K>,
    target: &PolynomialRing<K>,
) -> Result<Option<Vec<Polynomial<K>>>> {
    let Some(algebra) = FiniteQuotient::new(ideal)? else { return Ok(None) };
    let lifted = lift(target, |reduction| {
        let Some(image) = reduction.finite_quotient(ideal)? else { return Ok(None) };
        image.annihilator(image.one(), &reduction.ring(target)).map(Some)
    })?;
    lifted.map_or_else(|| algebra.annihilator(algebra.one(), target), Ok).map(Some)
}
