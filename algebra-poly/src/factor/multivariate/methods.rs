//! Splitting a separable polynomial over a finite field, or over any field of characteristic 0:
//! factor it on a line, and lift the factors.

use algebra_core::{Field, PrimeField, Result};

use super::Method;
use super::irreducible::is_irreducible_on_lines;
use super::lifting::lift;
use super::recombination::recombine;
use crate::factor::finite;
use crate::gcd::{self, Split};
use crate::images::{
    Attempt, Frame, Points, Task, in_finite_field, in_word_field, outcome, require,
};
use crate::{PerfectField, Polynomial, Univariate};

/// The method for GF(p) in a word.
pub(crate) struct Words;

impl Method<PrimeField> for Words {
    fn gcd(
        &self,
        a: &Polynomial<PrimeField>,
        b: &Polynomial<PrimeField>,
    ) -> Result<Split<PrimeField>> {
        gcd::over_words(a, b)
    }

    fn split(
        &self,
        f: &Polynomial<PrimeField>,
        frame: &Frame,
        separable: bool,
    ) -> Result<Vec<Polynomial<PrimeField>>> {
        in_word_field(&Splitting { frame, separable }, std::slice::from_ref(f))
    }
}

/// The method for any perfect field.
pub(crate) struct General;

impl<K: PerfectField> Method<K> for General {
    fn gcd(&self, a: &Polynomial<K>, b: &Polynomial<K>) -> Result<Split<K>> {
        gcd::over_field(a, b)
    }

    fn split(
        &self,
        f: &Polynomial<K>,
        frame: &Frame,
        separable: bool,
    ) -> Result<Vec<Polynomial<K>>> {
        let (k, task) = (f.ring().coefficients(), Splitting { frame, separable });
        if !k.characteristic().is_zero() {
            return in_finite_field(&task, &finite::order(k)?, std::slice::from_ref(f));
        }
        let on_line = |line: &Univariate<K>| {
            Ok(k.factor_squarefree(line.coefficients())?
                .into_iter()
                .map(|g| Univariate::new(k, g))
                .collect())
        };
        Ok(outcome(task.with(f, &on_line))?.unwrap_or_default())
    }
}

/// The irreducible factors of a separable f over a finite field, unless that is too small.
pub(crate) fn split_separable<K: Field>(
    f: &Polynomial<K>,
    frame: &Frame,
) -> Attempt<Vec<Polynomial<K>>> {
    Splitting { frame, separable: true }.run(std::slice::from_ref(f))
}

/// The arguments of [`Method::split`].
struct Splitting<'a> {
    frame: &'a Frame,
    separable: bool,
}

type LineFactorizer<'a, K> = dyn Fn(&Univariate<K>) -> Result<Vec<Univariate<K>>> + 'a;

impl Splitting<'_> {
    fn with<K: Field>(
        &self,
        f: &Polynomial<K>,
        on_line: &LineFactorizer<K>,
    ) -> Attempt<Vec<Polynomial<K>>> {
        let (k, frame) = (f.ring().coefficients(), self.frame);
        Points::retry(&k.characteristic(), |points| {
            let point = points.point(k, &frame.others);
            let sheared = frame.shear(f, &point)?;
            let line = sheared.line().normalized();
            if !line.gcd(&line.derivative())?.is_one() {
                return require(!self.separable).map(|()| Vec::new());
            }
            if let Some(q) = k.order()
                && is_irreducible_on_lines(f, frame, &q, points)?
            {
                return Ok(vec![f.clone()]);
            }
            let mut factors = on_line(&line)?;
            // Over a finite field, Hilbert's irreducibility theorem does not hold.
            if k.order().is_some() {
                factors = recombine(&sheared, &frame.others, factors, points)?;
            }
            let (mut factors, rest) = lift(frame, &point, sheared, factors, points)?;
            factors.push(rest);
            Ok(factors)
        })
    }
}

impl Task for Splitting<'_> {
    fn run<L: Field>(&self, inputs: &[Polynomial<L>]) -> Attempt<Vec<Polynomial<L>>> {
        let order = finite::order(inputs[0].ring().coefficients())?;
        self.with(&inputs[0], &|line| finite::factor_squarefree(line, &order))
    }
}
