//! Splits a regular chain until a polynomial vanishes at all or at none of the generic points of each
//! part (Chen and Moreno Maza, 2012, `Regularize`).
//!
//! No member needs to be square-free or separable, so the characteristic does not matter.

use algebra_core::Result;
use algebra_core::runtime::checkpoint;
use algebra_poly::{FactoriallyClosed, Polynomial};

use super::MainForm;
use super::chain::{Chain, flat_map};
use super::main_form::gcd_candidates;
use super::scope::Scope;

/// Chains on which a polynomial vanishes, and chains on which it is regular.
pub(super) struct Parts<R: FactoriallyClosed> {
    pub zero: Vec<Chain<R>>,
    pub regular: Vec<Chain<R>>,
    /// Chains of lower dimension, about which nothing is known. They cover the points at which the
    /// initial of a new member vanishes.
    pub smaller: Vec<Chain<R>>,
}

impl<R: FactoriallyClosed> Parts<R> {
    fn new() -> Self {
        Self { zero: Vec::new(), regular: Vec::new(), smaller: Vec::new() }
    }

    fn add(&mut self, other: Self) {
        self.zero.extend(other.zero);
        self.regular.extend(other.regular);
        self.smaller.extend(other.smaller);
    }
}

impl<R: FactoriallyClosed> Scope<R> {
    /// Chains in the closure of W(T) on which some polynomials are regular. They cover the points of
    /// W(T) at which none of those vanishes.
    pub fn avoid(&self, polynomials: &[&Polynomial<R>], chain: Chain<R>) -> Result<Vec<Chain<R>>> {
        let (mut chains, mut smaller) = (vec![chain], Vec::new());
        for p in polynomials {
            chains = flat_map(chains, |chain| {
                let parts = self.regularize(p, &chain)?;
                smaller.extend(parts.smaller);
                Ok(parts.regular)
            })?;
        }
        for chain in smaller {
            chains.extend(self.avoid(polynomials, chain)?);
        }
        Ok(chains)
    }

    /// Chains in the closure of W(T) that cover it.
    pub fn regularize(&self, p: &Polynomial<R>, chain: &Chain<R>) -> Result<Parts<R>> {
        checkpoint()?;
        let regular = || Parts { regular: vec![chain.clone()], ..Parts::new() };
        if chain.is_visibly_regular(p)? {
            return Ok(regular());
        }
        let p = chain.reduce(p)?;
        if p.is_zero() {
            return Ok(Parts { zero: vec![chain.clone()], ..Parts::new() });
        }
        let Some(p) = MainForm::of(&p) else { return Ok(regular()) };
        let parts = match chain.cut(p.variable()).1 {
            None => self.regularize_free(&p, chain)?,
            Some(t) => self.regularize_algebraic(&p, &t.form, chain)?,
        };
        Ok(if parts.zero.is_empty() { regular() } else { parts })
    }

    /// Where the initial vanishes, the tail decides.
    fn regularize_free(&self, p: &MainForm<R>, chain: &Chain<R>) -> Result<Parts<R>> {
        let mut parts = self.regularize(p.initial(), chain)?;
        for part in std::mem::take(&mut parts.zero) {
            parts.add(self.regularize(&p.tail(), &part)?);
        }
        Ok(parts)
    }

    /// The member t splits into its gcd with p, and the cofactor.
    fn regularize_algebraic(
        &self,
        p: &MainForm<R>,
        t: &MainForm<R>,
        chain: &Chain<R>,
    ) -> Result<Parts<R>> {
        let (lower, _, upper) = chain.cut(p.variable());
        let members = &chain.0[lower.height()..];
        let below = self.under(members)?;
        let completed = |base: &Chain<R>, t: &Polynomial<R>| {
            flat_map(base.attach(t)?, |chain| chain.attach_all(upper))
        };
        // On these bases, the leading coefficients of all earlier candidates vanish.
        let (mut bases, mut smaller, mut parts) = (vec![lower], Vec::new(), Parts::new());
        for candidate in gcd_candidates(p, t)? {
            let mut here = Parts::new();
            for base in &bases {
                here.add(below.regularize(&candidate.leading, base)?);
            }
            bases = here.zero;
            smaller.extend(here.smaller);
            for base in here.regular {
                let Some(gcd) = MainForm::of(&candidate.gcd).filter(|_| candidate.degree > 0)
                else {
                    parts.regular.extend(completed(&base, t.polynomial())?);
                    continue;
                };
                parts.zero.extend(completed(&base, gcd.polynomial())?);
                if gcd.degree() < t.degree() {
                    let gcd = MainForm::of(&base.reduce(gcd.polynomial())?).unwrap_or(gcd);
                    for rest in completed(&base, &gcd.pseudo_divide(t.polynomial())?.0)? {
                        parts.add(self.regularize(p.polynomial(), &rest)?);
                    }
                    smaller.extend(below.intersect(gcd.initial(), &base)?);
                }
            }
        }
        parts.smaller.extend(flat_map(smaller, |base| self.extend(base, members))?);
        Ok(parts)
    }
}
