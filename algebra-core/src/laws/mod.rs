//! The law kit: seeded tests of the laws of each trait. It needs the feature `laws`.
//!
//! [`ring_laws!`](crate::ring_laws) writes the tests. The functions here, one for each trait,
//! return the first [`Violation`] that they find.
//!
//! ```
//! use algebra_core::{Integers, laws};
//!
//! assert_eq!(laws::euclidean_domain(&Integers), Ok(()));
//! ```

mod domain;
mod ring;

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};

pub use domain::{domain, euclidean_domain, field, principal_ideal_domain};
#[doc(hidden)]
pub use paste::paste;
use quickcheck::{Arbitrary, Gen};
pub use ring::ring;

use crate::{Options, Result, Ring, Rng};

/// Writes a module `$name` with a test for each trait listed, named after the trait.
///
/// The traits are `Ring`, `Domain`, `PrincipalIdealDomain`, `EuclideanDomain` and `Field`.
///
/// ```
/// algebra_core::ring_laws!(rationals, algebra_core::Rationals, [Ring, Field]);
/// ```
#[macro_export]
macro_rules! ring_laws {
    ($name:ident, $ring:expr, [$($claim:ident),+ $(,)?]) => {
        $crate::ring_laws!(@from $crate, $name, $ring, [$($claim),+]);
    };
    (@from $kit:tt, $name:ident, $ring:expr, [$($claim:ident),+]) => {
        #[cfg(test)]
        mod $name {
            #[allow(unused_imports)]
            use super::*;

            $crate::laws::paste! {$(
                #[test]
                fn [<$claim:snake _laws>]() {
                    if let Err(violation) = $kit::laws::[<$claim:snake>](&$ring) {
                        panic!("{violation}");
                    }
                }
            )+}
        }
    };
}

/// A law that does not hold, with the elements that show it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The statement of the law, in terms of a, b and c.
    pub law: &'static str,
    /// The text of a, b and c.
    pub elements: [String; 3],
    /// The error or panic, if the law could not be evaluated.
    pub failure: Option<String>,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [a, b, c] = &self.elements;
        write!(f, "the law \"{}\" fails for a = {a}, b = {b}, c = {c}", self.law)?;
        self.failure.iter().try_for_each(|failure| write!(f, ": {failure}"))
    }
}

impl std::error::Error for Violation {}

/// Whether all laws held.
pub type Verdict = Result<(), Violation>;

/// A statement about three elements.
pub type Law<'a, E> = &'a dyn Fn(&E, &E, &E) -> Result<bool>;

/// Tests a law on this many triples of elements, and shrinks the first that breaks it.
///
/// The elements are 0, ±1, small integers, random elements, and products of those. They depend on
/// the seed of the [`Options`] in force.
pub fn check<R: Ring>(
    ring: &R,
    law: &'static str,
    cases: usize,
    holds: Law<'_, R::Element>,
) -> Verdict {
    let elements = |(a, b, c): Case| [a, b, c].map(|recipe| element(ring, recipe));
    let test = |case| {
        let [a, b, c] = elements(case);
        holds(&a, &b, &c)
    };
    search(law, cases, &test, &|case| elements(case).map(|a| ring.format(&a)))
}

/// How many triples an arithmetic law is tested on.
const CASES: usize = 100;

/// Tests a law that cannot return an error.
macro_rules! law {
    ($ring:expr, $text:literal, |$a:pat_param, $b:pat_param, $c:pat_param| $holds:expr) => {
        $crate::laws::check($ring, $text, $crate::laws::CASES, &|$a, $b, $c| Ok($holds))?
    };
}
use law;

/// The kind of an element, simplest first, and its seed.
type Recipe = (u8, u16);
type Case = (Recipe, Recipe, Recipe);

fn element<R: Ring>(ring: &R, (kind, seed): Recipe) -> R::Element {
    let rng = &mut Rng::salted(seed.into());
    match kind {
        0 => ring.zero(),
        1 => ring.one(),
        2 => ring.neg(&ring.one()),
        3 | 4 => ring.int(rng.signed(12)),
        5..=13 => ring.random_element(rng),
        _ => ring.mul(&ring.random_element(rng), &ring.random_element(rng)),
    }
}

fn search(
    law: &'static str,
    cases: usize,
    test: &dyn Fn(Case) -> Result<bool>,
    show: &dyn Fn(Case) -> [String; 3],
) -> Verdict {
    let mut source = Gen::from_size_and_seed(100, Rng::salted(law.len() as u64).word());
    let mut recipe = || (u8::arbitrary(&mut source) % 16, u16::arbitrary(&mut source));
    let broken = |case: &Case| guarded(&|| test(*case)) != Ok(true);
    let Some(mut case) = (0..cases).map(|_| (recipe(), recipe(), recipe())).find(broken) else {
        return Ok(());
    };
    while let Some(simpler) = case.shrink().find(broken) {
        case = simpler;
    }
    let elements = guarded(&|| Ok(show(case))).unwrap_or_else(|_| ["?"; 3].map(String::from));
    Err(Violation { law, elements, failure: guarded(&|| test(case)).err() })
}

/// The result of `work`, or the text of its error or panic.
fn guarded<T>(work: &dyn Fn() -> Result<T>) -> Result<T, String> {
    match catch_unwind(AssertUnwindSafe(|| Options::current().run(work))) {
        Ok(result) => result.map_err(|error| error.to_string()),
        Err(panic) => {
            let text = panic.downcast_ref::<String>().map(String::as_str);
            Err(text.or(panic.downcast_ref().copied()).unwrap_or("a panic").into())
        }
    }
}
