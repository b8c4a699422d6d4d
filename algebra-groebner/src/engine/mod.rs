//! The Gröbner engine: Faugère's F4 (1999) for submodules over a principal ideal domain.
//!
//! One [`driver`] chooses pairs and builds matrices. A [`Reducer`] brings them to echelon form:
//! [`hermite`] over any ring, and [`word`] over prime fields below 2³¹. Over ℚ, [`modular`] runs
//! the latter for several primes. Over k(u) and number fields, [`cover`] passes to the prime field.

mod basis;
mod cover;
mod driver;
mod frontier;
mod hermite;
mod matrix;
mod membership;
mod modular;
mod packed;
mod pairs;
mod task;
mod trace;
mod word;

use algebra_core::runtime::proven;
use algebra_core::{Error, Field, PrincipalIdealDomain, Rational, Result};
use algebra_poly::Polynomial;
use algebra_poly::packed::{Layout, degree_limit};

use self::hermite::Hermite;
use self::matrix::{Matrix, Row};
use self::packed::{Input, Output};
use self::pairs::Leading;
pub(crate) use self::task::{Generator, Task};
use self::word::Word;

/// Why a run ended without a result.
enum Stop {
    /// An exponent did not fit its field.
    Overflow,
    /// The computation has grown to where another way may be faster.
    OverBudget,
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

type Run<T> = std::result::Result<T, Stop>;

/// The linear algebra of the engine. `sources` holds the coefficients that the rows refer to.
trait Reducer {
    type Element: Clone;

    /// The rows that the targets add to the echelon form of the pivots, greatest lead first,
    /// reduced and normalized.
    fn echelon(
        &mut self,
        matrix: &Matrix,
        sources: &[Vec<Self::Element>],
    ) -> Run<Vec<Row<Self::Element>>>;

    /// The remainder of each target by the pivots. Its first `kept` terms are left alone.
    fn remainders(
        &mut self,
        matrix: &Matrix,
        sources: &[Vec<Self::Element>],
        kept: usize,
    ) -> Run<Vec<Row<Self::Element>>>;

    /// Takes a matrix that has been reduced to these rows.
    fn retire(&mut self, _matrix: Matrix, _rows: &[Row<Self::Element>]) {}

    /// Divisibility among the leading coefficients of `sources`; none over a field.
    fn leading<'a>(&'a self, sources: &'a [Vec<Self::Element>]) -> Option<Box<dyn Leading + 'a>>;
}

/// What a task is run for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Goal {
    Basis,
    NormalForms,
}

impl<R: PrincipalIdealDomain> Task<'_, R> {
    /// The entries of the reduced strong basis, one vector after another, least lead first.
    pub fn basis(&self) -> Result<Vec<Polynomial<R>>> {
        cover::basis(self)?.map_or_else(|| self.solve(Goal::Basis), Ok)
    }

    /// The entries of the normal forms of the generators by the known basis.
    pub fn normal_forms(&self) -> Result<Vec<Polynomial<R>>> {
        self.solve(Goal::NormalForms)
    }

    /// Whether the normal form of each generator is 0.
    pub fn memberships(&self) -> Result<Vec<bool>> {
        let r = self.ring.coefficients();
        self.widening(|input| {
            if r.characteristic().is_zero()
                && let Some(sources) = self.fractions(&input)
            {
                return membership::decide(input.with_sources(sources));
            }
            let forms = self.dispatch(input, Goal::NormalForms)?;
            Ok(forms.supports.iter().map(Vec::is_empty).collect())
        })
    }

    fn solve(&self, goal: Goal) -> Result<Vec<Polynomial<R>>> {
        self.widening(|input| Ok(self.unpack(self.dispatch(input, goal)?)))
    }

    /// Runs `work` on ever wider exponent fields, until none overflows.
    fn widening<T>(&self, work: impl Fn(Input<R::Element>) -> Run<T>) -> Result<T> {
        self.within_budget(work)?.ok_or_else(degree_limit)
    }

    /// The same, for work that may run out of its budget, and then has no result.
    fn within_budget<T>(&self, work: impl Fn(Input<R::Element>) -> Run<T>) -> Result<Option<T>> {
        for bits in Layout::WIDTHS {
            match self.pack(bits).and_then(&work) {
                Ok(result) => return Ok(Some(result)),
                Err(Stop::Failed(error)) => return Err(error),
                Err(Stop::OverBudget) => return Ok(None),
                Err(Stop::Overflow) => {}
            }
        }
        Err(degree_limit())
    }

    /// Chooses the arithmetic. A basis over the prime field is one over every extension.
    fn dispatch(&self, input: Input<R::Element>, goal: Goal) -> Run<Output<R::Element>> {
        let r = self.ring.coefficients();
        let characteristic = r.characteristic();
        let embed = |q: Rational| r.prime_field_element(&q).unwrap_or_else(|| r.zero());
        if let Some(field) = characteristic.to_u32().and_then(word::field)
            && let Some(words) =
                input.try_map_sources(|c| field.rational(&r.as_prime_field_element(c)?))
        {
            let words = input.with_sources(words);
            return Ok(driver::run(&mut Word::new(field), words, goal)?.map(|c| r.int(c.into())));
        }
        if characteristic.is_zero()
            && goal == Goal::Basis
            && !proven()
            && let Some(fractions) = self.fractions(&input)
        {
            return Ok(modular::basis(input.with_sources(fractions))?.map(embed));
        }
        let mut reducer = Hermite::new(r.clone());
        reducer.primitive = self.primitive;
        driver::run(&mut reducer, input, goal)
    }

    fn fractions(&self, input: &Input<R::Element>) -> Option<Vec<Vec<Rational>>> {
        let r = self.ring.coefficients();
        r.is_field().then(|| input.try_map_sources(|c| r.as_prime_field_element(c)))?
    }
}
