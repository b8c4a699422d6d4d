//! Regular chains and their saturated ideals (Lemaire, Moreno Maza, Pan and Xie, *When does ⟨T⟩ equal
//! sat(T)?*, 2008).

use std::cmp::Reverse;
use std::fmt;

use algebra_core::{Domain, Error, Result};
use algebra_groebner::Ideal;
use algebra_poly::{FactoriallyClosed, Polynomial, PolynomialRing};

use super::MainForm;
use super::chain::Chain;
use super::scope::Scope;
use super::triangularize::Search;

/// A set T of polynomials with distinct main variables, each of whose initials is regular modulo the
/// saturated ideal of the members below it.
///
/// The saturated ideal sat(T) is ⟨T⟩ : h^∞, for the product h of the initials.
#[derive(Clone)]
pub struct RegularChain<R: Domain> {
    ring: PolynomialRing<R>,
    chain: Chain<R>,
}

pub(super) fn require_field<R: Domain>(ring: &PolynomialRing<R>) -> Result<()> {
    let refusal = || Error::Precondition("regular chains need a field of coefficients".into());
    ring.coefficients().is_field().then_some(()).ok_or_else(refusal)
}

impl<R: FactoriallyClosed> RegularChain<R> {
    /// The chain of some polynomials, in any order.
    ///
    /// Fails with [`Error::Precondition`], which names the polynomial that is constant, repeats a
    /// main variable, or has an initial that is not regular.
    pub fn new(
        ring: &PolynomialRing<R>,
        polynomials: impl IntoIterator<Item = Polynomial<R>>,
    ) -> Result<Self> {
        require_field(ring)?;
        let broken = |f: &Polynomial<R>, why| {
            Error::Precondition(format!("{f} breaks the regular chain: {why}"))
        };
        let mut forms = Vec::new();
        for f in polynomials {
            ring.check(f.ring())?;
            forms.push(MainForm::of(&f).ok_or_else(|| broken(&f, "it is constant"))?);
        }
        forms.sort_by_key(|form| Reverse(form.variable()));
        let mut lower = Self::from_chain(ring, Chain(Vec::new()));
        for form in forms {
            if lower.chain.cut(form.variable()).1.is_some() {
                return Err(broken(form.polynomial(), "another member has its main variable"));
            }
            if !lower.is_regular(form.initial())? {
                return Err(broken(form.polynomial(), "its initial is not regular"));
            }
            lower.chain = lower.chain.with(form);
        }
        Ok(lower)
    }

    pub(super) fn from_chain(ring: &PolynomialRing<R>, chain: Chain<R>) -> Self {
        Self { ring: ring.clone(), chain }
    }

    /// The ring.
    pub fn ring(&self) -> &PolynomialRing<R> {
        &self.ring
    }

    /// The members, by rising main variable.
    pub fn members(&self) -> impl DoubleEndedIterator<Item = &MainForm<R>> + ExactSizeIterator {
        self.chain.0.iter().map(|t| &t.form)
    }

    /// The polynomials of the members.
    pub fn polynomials(&self) -> Vec<Polynomial<R>> {
        self.members().map(|t| t.polynomial().clone()).collect()
    }

    /// The dimension of each associated prime of sat(T).
    pub fn dimension(&self) -> usize {
        self.ring.variable_count() - self.chain.height()
    }

    /// What is left of f after [pseudo-division](MainForm::pseudo_divide) by each member, from the
    /// greatest. It is 0 exactly if f lies in sat(T).
    pub fn pseudo_remainder(&self, f: &Polynomial<R>) -> Result<Polynomial<R>> {
        self.ring.check(f.ring())?;
        self.members().rev().try_fold(f.clone(), |f, t| Ok(t.pseudo_divide(&f)?.1))
    }

    /// What is left of f after the resultant with each member, from the greatest. It is 0 exactly if
    /// f is not regular.
    pub fn iterated_resultant(&self, f: &Polynomial<R>) -> Result<Polynomial<R>> {
        self.ring.check(f.ring())?;
        self.members().rev().try_fold(f.clone(), |f, t| f.resultant(t.polynomial(), t.variable()))
    }

    /// Whether f lies in sat(T).
    pub fn contains(&self, f: &Polynomial<R>) -> Result<bool> {
        self.ring.check(f.ring())?;
        self.chain.contains(f)
    }

    /// Whether f is neither 0 nor a zero divisor modulo sat(T).
    pub fn is_regular(&self, f: &Polynomial<R>) -> Result<bool> {
        self.ring.check(f.ring())?;
        Ok(Scope::new(self.chain.height()).regularize(f, &self.chain)?.zero.is_empty())
    }

    /// Whether ⟨T⟩ = sat(T). No Gröbner basis is computed.
    ///
    /// By the unmixedness theorem, equality fails exactly if all coefficients of some member vanish on
    /// a set of zeros of T of codimension at most |T|. The test of Lemaire et al. (Corollary 6.6) asks
    /// this of each lower part of T and its top member, which is cheaper. It suffices, but is not
    /// necessary: {zy, zx + 1} generates its saturated ideal, and {zy} does not.
    pub fn is_primitive(&self) -> Result<bool> {
        let (height, mut first) = (self.chain.height(), 0);
        while first < height && !self.degenerates(first, first + 1)? {
            first += 1;
        }
        for index in first..height {
            if first + 1 == height || self.degenerates(index, height)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether the coefficients of one member and the first `height` members have common zeros of
    /// codimension at most `height`.
    fn degenerates(&self, index: usize, height: usize) -> Result<bool> {
        let t = &self.chain.0[index].form;
        let coefficients: Vec<_> =
            t.polynomial().coefficients_in(t.variable()).into_values().collect();
        if coefficients.iter().any(Polynomial::is_constant) {
            return Ok(false);
        }
        let mut equations = self.polynomials();
        equations.truncate(height);
        equations.splice(index..=index, coefficients);
        Ok(Search::new(&equations, height).next(&[])?.is_some())
    }

    /// The ideal sat(T), generated by its reduced Gröbner basis.
    pub fn saturated_ideal(&self) -> Result<Ideal<R>> {
        let mut saturation = Ideal::zero(&self.ring).as_submodule().graded()?;
        for t in &self.chain.0 {
            let ring = saturation.ring().clone();
            saturation = saturation.plus_entries([t.form.polynomial().to_ring(&ring)?]);
            for factor in t.initial_factors()? {
                saturation = saturation.saturation_by(&factor.to_ring(&ring)?)?;
            }
        }
        Ideal::try_from(saturation)?.with_order(self.ring.order().clone())
    }

    /// Whether sat(T) lies in sat(U), for the `other` chain U.
    ///
    /// A Gröbner basis is needed only if T lies in sat(U), has an initial that is not regular modulo
    /// that ideal, and is not primitive.
    pub fn is_subset(&self, other: &Self) -> Result<bool> {
        self.ring.check(&other.ring)?;
        let all = |list: &[Polynomial<R>], test: fn(&Self, &Polynomial<R>) -> Result<bool>| {
            list.iter().try_fold(true, |all, f| Ok::<_, Error>(all && test(other, f)?))
        };
        let initials: Vec<_> = self.members().map(|t| t.initial().clone()).collect();
        Ok(all(&self.polynomials(), Self::contains)?
            && (all(&initials, Self::is_regular)?
                || self.is_primitive()?
                || all(self.saturated_ideal()?.generators(), Self::contains)?))
    }
}

impl<R: Domain> fmt::Display for RegularChain<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let members: Vec<_> =
            self.chain.0.iter().map(|t| t.form.polynomial().to_string()).collect();
        write!(f, "{{{}}}", members.join(", "))
    }
}

impl<R: Domain> fmt::Debug for RegularChain<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
