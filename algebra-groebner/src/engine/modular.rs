//! Bases over ℚ from their images modulo word primes, by Traverso's trace (1988).
//!
//! The run modulo the first prime records which rows mattered, and later primes replay only those.
//! Such a replay cannot see that the first prime was unlucky, so the reconstructed basis is
//! accepted only if a run with all the rows, modulo a fresh prime, gives its image.

use std::hash::{Hash, Hasher};

use algebra_core::runtime::{checkpoint, parallel_map, report, threads};
use algebra_core::{
    Field, Lifting, PrimeField, Rational, Rationals, Result, Ring, Rng, WordPrimes,
};

use super::driver::Driver;
use super::hermite::{Budget, Hermite};
use super::packed::{Input, Output};
use super::trace::Recorder;
use super::word::Word;
use super::{Goal, Run, Stop};

/// How much exact arithmetic may spend, in operations on small integers, beside a share for each
/// term of the input. The way through primes costs at least a replay and a reconstruction more.
const DIRECT_BUDGET: usize = 2000;
/// What it may spend for each entry of a matrix. Building the matrix costs more than that.
const ALLOWANCE: usize = 3;

/// The reduced basis: directly while that is cheap, and from there on through primes.
pub(super) fn basis(input: Input<Rational>) -> Run<Output<Rational>> {
    let (mut driver, mut sources) = Driver::new(input, Goal::Basis);
    match driver.advance(&mut frugal(&sources), &mut sources) {
        Err(Stop::OverBudget) => {
            let mut primes = primes_for(&sources);
            through_primes(&driver, &sources, &mut || primes.next_field())
        }
        outcome => Ok(driver.output(outcome?)),
    }
}

/// Exact arithmetic that gives up where primes would be faster.
pub(super) fn frugal(sources: &[Vec<Rational>]) -> Hermite<Rationals> {
    let price = |_: &Rationals, q: &Rational, row: &[Rational]| match q.bits() as usize {
        0..32 if q.is_integer() => row.len(),
        0..32 => 6 * row.len(),
        bits => bits * row.len(),
    };
    let terms = sources.iter().flatten().filter(|q| q.bits() < 32).count();
    let mut reducer = Hermite::new(Rationals);
    reducer.budget = Some(Budget { left: DIRECT_BUDGET + 2 * terms, allowance: ALLOWANCE, price });
    reducer
}

/// Primes that depend on the input, so that no input is unlucky for them by construction.
pub(super) fn primes_for(sources: &[Vec<Rational>]) -> WordPrimes {
    let mut hasher = rustc_hash::FxHasher::default();
    for q in sources.iter().flatten() {
        [q.numerator(), q.denominator()].map(|n| n.modulo_word(u32::MAX - 4)).hash(&mut hasher);
    }
    WordPrimes::new(Rng::salted(hasher.finish()))
}

/// The images of coefficients, unless the prime divides a numerator or a denominator. One
/// inversion serves all of them.
fn images(k: PrimeField, sources: &[Vec<Rational>]) -> Option<Vec<Vec<u32>>> {
    let numerators =
        |source: &Vec<Rational>| source.iter().map(|q| k.integer(q.numerator())).collect();
    let mut images: Vec<Vec<u32>> = sources.iter().map(numerators).collect();
    let (mut product, mut fractions) = (1, Vec::new());
    for (q, image) in sources.iter().flatten().zip(images.iter_mut().flatten()) {
        if !q.is_integer() {
            let denominator = k.integer(q.denominator());
            *image = k.mul(image, &product);
            product = k.mul(&product, &denominator);
            fractions.push((image, denominator));
        }
    }
    let mut inverse = k.inverse(&product)?;
    for (image, denominator) in fractions.into_iter().rev() {
        *image = k.mul(image, &inverse);
        inverse = k.mul(&inverse, &denominator);
    }
    images.iter().all(|image| !image.contains(&0)).then_some(images)
}

/// The next prime that divides no coefficient, and the images.
pub(super) fn next_images(
    sources: &[Vec<Rational>],
    primes: &mut dyn FnMut() -> PrimeField,
) -> Result<(PrimeField, Vec<Vec<u32>>)> {
    loop {
        checkpoint()?;
        let field = primes();
        if let Some(images) = images(field, sources) {
            return Ok((field, images));
        }
    }
}

fn through_primes(
    driver: &Driver,
    sources: &[Vec<Rational>],
    primes: &mut dyn FnMut() -> PrimeField,
) -> Run<Output<Rational>> {
    'learn: loop {
        let (field, words) = next_images(sources, primes)?;
        let mut recorder = Recorder::new(field);
        let mut learned = driver.clone().finish(&mut recorder, words)?;
        let (trace, mut short) = (recorder.into_trace(), None);
        let mut lifting = Lifting::default();
        lifting.push(field, std::mem::take(&mut learned.sources));
        let mut failures = 0;
        loop {
            if lifting.guess()? {
                let (field, words) = next_images(sources, primes)?;
                let check = if trace.is_whole() {
                    trace.replay(field, words)?
                } else {
                    let run = driver.clone().finish(&mut Word::new(field), words)?;
                    same_supports(&learned, &run).then_some(run.sources)
                };
                let Some(check) = check else { continue 'learn };
                if lifting.confirm(field, check) {
                    let Output { table, supports, .. } = learned;
                    return Ok(Output { table, supports, sources: lifting.into_fractions() });
                }
                // Wrong guesses are rare, unless the trace computes something else.
                failures += 1;
            }
            report("primes", lifting.image_count());
            let trace =
                if trace.is_whole() { short.get_or_insert_with(|| trace.pruned()) } else { &trace };
            let width = if trace.is_large() { threads() } else { 1 };
            let count = (lifting.image_count() / 8 + 1).next_multiple_of(width);
            let fields: Vec<_> = (0..count).map(|_| primes()).collect();
            let replay = |&field: &PrimeField| {
                images(field, sources).map_or(Ok(None), |words| trace.replay(field, words))
            };
            let replays = if width > 1 {
                parallel_map(&fields, replay)
            } else {
                fields.iter().map(replay).collect()
            };
            for (field, image) in fields.into_iter().zip(replays?) {
                match image {
                    Some(image) => lifting.push(field, image),
                    None => failures += 1,
                }
            }
            if failures > 2 + lifting.image_count() / 4 {
                continue 'learn;
            }
        }
    }
}

fn same_supports(a: &Output<u32>, b: &Output<u32>) -> bool {
    let same = |(x, y): (&Vec<u32>, &Vec<u32>)| {
        x.iter().map(|&m| a.table.words(m)).eq(y.iter().map(|&m| b.table.words(m)))
    };
    a.supports.len() == b.supports.len() && a.supports.iter().zip(&b.supports).all(same)
}

#[cfg(test)]
mod tests {
    use algebra_poly::PolynomialRing;
    use algebra_poly::packed::Positions;
    use smallvec::smallvec;

    use super::*;
    use crate::engine::Task;

    /// The basis of `text` when the first primes tried are 1073741827 and 1073741831.
    fn basis_with_unlucky_primes(text: &str) -> String {
        let ring = PolynomialRing::new(Rationals, ["x", "y"]).unwrap();
        let generators = ring.parse_list(text).unwrap();
        let mut task = Task::new(&ring, Positions::SCALAR);
        task.generators = generators.iter().map(|f| smallvec![(0, f)]).collect();
        let mut primes = (1_073_741_827..).filter_map(|p| PrimeField::new(p).ok());
        let (driver, sources) = Driver::new(task.pack(8).ok().unwrap(), Goal::Basis);
        let output = through_primes(&driver, &sources, &mut || primes.next().unwrap());
        format!("{:?}", task.unpack(output.ok().unwrap()))
    }

    #[test]
    fn survives_an_unlucky_first_prime() {
        // Modulo the first prime the two lines coincide, or are parallel, or y is missing.
        assert_eq!(basis_with_unlucky_primes("x + y, x + 1073741828*y"), "[y, x]");
        assert_eq!(
            basis_with_unlucky_primes("x + y, x + 1073741828*y - 1073741827"),
            "[y - 1, x + 1]"
        );
        assert_eq!(
            basis_with_unlucky_primes("x + y + 1, x + 1073741828*y + 2"),
            "[y + 1/1073741827, x + 1073741826/1073741827]"
        );
    }

    #[test]
    fn primes_go_on_from_any_matrix() {
        let ring = PolynomialRing::new(Rationals, ["x", "y", "z"]).unwrap();
        let generators =
            ring.parse_list("3x^2y - 2z^2 + y, 5xy^2 - xz + 7, xyz - 4y^2 + x").unwrap();
        let mut task = Task::new(&ring, Positions::SCALAR);
        task.generators = generators.iter().map(|f| smallvec![(0, f)]).collect();
        let (mut bases, mut stops) = (Vec::new(), Vec::new());
        for left in 0.. {
            let (mut driver, mut sources) = Driver::new(task.pack(8).ok().unwrap(), Goal::Basis);
            let mut reducer = Hermite::new(Rationals);
            reducer.budget = Some(Budget { left, allowance: 0, price: |_, _, _| 1 });
            if let Ok(rows) = driver.advance(&mut reducer, &mut sources) {
                let exact = task.unpack(driver.output(rows));
                assert!(bases.len() > 3 && bases.iter().all(|basis| *basis == exact));
                return;
            }
            if stops.last() != Some(&sources.len()) {
                stops.push(sources.len());
                let mut primes = primes_for(&sources);
                let output = through_primes(&driver, &sources, &mut || primes.next_field());
                bases.push(task.unpack(output.ok().unwrap()));
            }
        }
    }

    #[test]
    fn survives_an_unlucky_second_prime() {
        assert_eq!(
            basis_with_unlucky_primes("x + y + 1, x + 1073741832*y + 2"),
            "[y + 1/1073741831, x + 1073741830/1073741831]"
        );
    }
}
