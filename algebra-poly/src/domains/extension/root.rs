//! Roots of index p in a field L = K(a) of characteristic p, by derivations.
//!
//! The element c is (Σ xᵢaⁱ)ᵖ if and only if the linear system Σ zᵢaⁱᵖ = c over K has a solution
//! zᵢ = xᵢᵖ in Kᵖ. The derivations of K kill exactly Kᵖ, so they turn each equation into further
//! ones. A system that is closed under them is defined over Kᵖ, where the aⁱᵖ are independent. So it
//! has at most one solution, and that lies in Kᵖ.

use algebra_core::runtime::checkpoint;
use algebra_core::{Domain, Field, Result, Ring};

use super::{Algebraic, AlgebraicExtension};
use crate::domains::unlawful;
use crate::{FactoringField, Polynomial, PolynomialRing};

pub struct Roots<'a, K: FactoringField> {
    field: &'a AlgebraicExtension<K>,
    p: u32,
}

impl<'a, K: FactoringField> Roots<'a, K> {
    pub fn new(field: &'a AlgebraicExtension<K>, p: u32) -> Self {
        Self { field, p }
    }

    /// Takes roots of the monic polynomial f, which is not 1, for as long as there is one.
    pub fn deepest(
        &self,
        f: Polynomial<AlgebraicExtension<K>>,
    ) -> Result<Polynomial<AlgebraicExtension<K>>> {
        if f.monomials().flatten().any(|e| e % self.p != 0) {
            return Ok(f);
        }
        let (derivations, mut terms) = (self.derivations()?, Vec::new());
        for (c, m) in f.terms() {
            let Some(root) = self.root(c, &derivations)? else { return Ok(f.clone()) };
            terms.push((root, m.iter().map(|e| e / self.p).collect::<Vec<_>>()));
        }
        self.deepest(f.ring().polynomial(terms)?)
    }

    fn root(
        &self,
        c: &Algebraic<K::Element>,
        derivations: &[Vec<K::Element>],
    ) -> Result<Option<Algebraic<K::Element>>> {
        let (l, k, n) = (self.field, self.field.base(), self.field.degree());
        let step = l.pow(&l.generator(), self.p.into());
        let powers = std::iter::successors(Some(l.one()), |x| Some(l.mul(x, &step))).take(n);
        let columns: Vec<_> = powers.chain([c.clone()]).map(|x| l.coordinates(&x)).collect();
        let mut pending: Vec<Vec<_>> =
            (0..n).map(|i| columns.iter().map(|column| column[i].clone()).collect()).collect();
        let mut system = Echelon::new(k);
        while let Some(equation) = pending.pop() {
            let Some(equation) = system.insert(equation)? else { continue };
            for derivation in derivations {
                pending.push(
                    equation.iter().map(|x| self.derive(derivation, x)).collect::<Result<_>>()?,
                );
            }
        }
        if system.row(n).is_some() {
            return Ok(None);
        }
        let coordinate = |i| self.base_root(&system.row(i).ok_or_else(|| unlawful(k))?[n]);
        Ok(Some(l.element((0..n).map(coordinate).collect::<Result<Vec<_>>>()?)))
    }

    /// The root of an element of Kᵖ.
    fn base_root(&self, z: &K::Element) -> Result<K::Element> {
        let (k, ring) =
            (self.field.base(), PolynomialRing::anonymous(self.field.base().clone(), 1));
        let f = ring.polynomial([(k.one(), [self.p]), (k.neg(z), [0])])?;
        match &K::irreducible_factors(&f)?[..] {
            [(linear, _)] if linear.degree() == 1 => Ok(k.neg(&linear.constant_term())),
            _ => Err(unlawful(k)),
        }
    }

    /// A basis of the derivations of K, each as its values on the generators of the model.
    /// It is the kernel of the Jacobian matrix of the relations.
    fn derivations(&self) -> Result<Vec<Vec<K::Element>>> {
        let (k, model) = (self.field.base(), self.field.base_model());
        let (mut jacobian, count) = (Echelon::new(k), model.generators().len());
        for relation in model.relations() {
            jacobian.insert(self.gradient(relation)?)?;
        }
        let solution = |free| {
            let value = |j| {
                jacobian.row(j).map_or_else(|| k.int((j == free).into()), |row| k.neg(&row[free]))
            };
            (0..count).map(value).collect()
        };
        Ok((0..count).filter(|&j| jacobian.row(j).is_none()).map(solution).collect())
    }

    /// The derivative of x = u/v, which is (u′ − xv′)/v.
    fn derive(&self, derivation: &[K::Element], x: &K::Element) -> Result<K::Element> {
        let k = self.field.base();
        let [u, v] = k.to_model(self.field.base_model(), x);
        let [du, dv] = [self.gradient(&u)?, self.gradient(&v)?].map(|g| k.dot(&g, derivation));
        k.divide(&k.sub(&du, &k.mul(x, &dv)), &self.value(&v)?).ok_or_else(|| unlawful(k))
    }

    fn gradient(&self, f: &Polynomial<K::Ground>) -> Result<Vec<K::Element>> {
        (0..f.ring().variable_count()).map(|j| self.value(&f.derivative(j))).collect()
    }

    fn value(&self, f: &Polynomial<K::Ground>) -> Result<K::Element> {
        let k = self.field.base();
        f.evaluate_in(k, self.field.base_model().generators(), |c| k.embed_ground(c))
    }
}

/// Rows in reduced echelon form, each with the column of its leading 1.
struct Echelon<'a, K: Field> {
    field: &'a K,
    rows: Vec<(usize, Vec<K::Element>)>,
}

impl<'a, K: Field> Echelon<'a, K> {
    fn new(field: &'a K) -> Self {
        Self { field, rows: Vec::new() }
    }

    fn row(&self, pivot: usize) -> Option<&[K::Element]> {
        self.rows.iter().find(|row| row.0 == pivot).map(|row| &row.1[..])
    }

    /// Adds a row, and returns its reduced form unless that is 0.
    fn insert(&mut self, mut new: Vec<K::Element>) -> Result<Option<Vec<K::Element>>> {
        checkpoint()?;
        let k = self.field;
        let clear = |row: &mut [K::Element], pivot: usize, by: &[K::Element]| {
            let c = k.neg(&row[pivot]);
            k.add_scaled(row, &c, by);
        };
        self.rows.iter().for_each(|(pivot, row)| clear(&mut new, *pivot, row));
        let Some(pivot) = new.iter().position(|c| !k.is_zero(c)) else { return Ok(None) };
        let inverse = k.normalizing_unit(&new[pivot]);
        new.iter_mut().for_each(|c| *c = k.mul(c, &inverse));
        self.rows.iter_mut().for_each(|(_, row)| clear(row, pivot, &new));
        self.rows.push((pivot, new.clone()));
        Ok(Some(new))
    }
}
