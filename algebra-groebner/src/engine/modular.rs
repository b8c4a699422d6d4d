//! Bases over ℚ from their images modulo word primes, by Traverso's trace (1988).
//!
//! The run modulo the first prime records which rows mattered, and later primes replay only those.
//! A replay cannot see that the first prime was unlucky, so the reconstructed basis is accepted
//! only if a whole independent run modulo a fresh prime gives its image.

use std::hash::{Hash, Hasher};

use algebra_core::runtime::{checkpoint, parallel_map, proven, report, threads};
use algebra_core::{Field, Lifting, PrimeField, Rational, Rationals, Result, Rng, WordPrimes};

use super::driver::{self, Input, Output};
use super::hermite::Hermite;
use super::matrix::{Matrix, Row};
use super::pairs::Leading;
use super::word::Word;
use super::{Goal, Reducer, Run, Stop};

/// How much the direct computation may spend, in operations on small integers, beside a share for
/// each term of the input. The modular one costs at least two runs and a reconstruction.
const DIRECT_BUDGET: usize = 3000;

/// The reduced basis: directly while that is cheap, and otherwise through primes.
pub(super) fn basis(input: Input<Rational>) -> Run<Output<Rational>> {
    match directly(&input, Goal::Basis) {
        Err(Stop::OverBudget) => {
            let mut primes = primes_for(&input);
            through_primes(&input, &mut || primes.next_field())
        }
        outcome => outcome,
    }
}

/// Whether each generator reduces to 0, unless that must be left to exact arithmetic.
///
/// The known basis is monic, so a remainder that is not 0 modulo a prime is not 0.
pub(super) fn memberships(input: &Input<Rational>) -> Run<Option<Vec<bool>>> {
    match directly(input, Goal::NormalForms) {
        Err(Stop::OverBudget) => {}
        outcome => return Ok(Some(outcome?.supports.iter().map(Vec::is_empty).collect())),
    }
    let mut primes = primes_for(input);
    let mut answers = vec![true; input.sources.len() - input.plan.known];
    for _ in 0..2 {
        let (field, image) = next_image(input, &mut || primes.next_field())?;
        let forms = driver::run(&mut Word::exact(field), image, Goal::NormalForms)?;
        answers
            .iter_mut()
            .zip(forms.supports)
            .for_each(|(answer, form)| *answer &= form.is_empty());
        if !answers.contains(&true) {
            return Ok(Some(answers));
        }
    }
    Ok((!proven()).then_some(answers))
}

fn directly(input: &Input<Rational>, goal: Goal) -> Run<Output<Rational>> {
    let price = |q: &Rational| match (q.is_integer(), q.bits() as usize) {
        (true, 0..32) => 1,
        (false, 0..32) => 6,
        (_, bits) => bits,
    };
    let terms: usize = input.sources.iter().flatten().map(|q| usize::from(q.bits() < 32)).sum();
    let mut reducer = Hermite::new(Rationals);
    reducer.budget = Some((DIRECT_BUDGET + 4 * terms, price));
    driver::run(&mut reducer, input.clone(), goal)
}

/// Primes that depend on the input, so that no input is unlucky for them by construction.
fn primes_for(input: &Input<Rational>) -> WordPrimes {
    let mut hasher = rustc_hash::FxHasher::default();
    for q in input.sources.iter().flatten() {
        [q.numerator(), q.denominator()].map(|n| n.modulo_word(u32::MAX - 4)).hash(&mut hasher);
    }
    WordPrimes::new(Rng::salted(hasher.finish()))
}

/// The image of a coefficient, unless the prime divides its numerator or denominator.
fn image(field: PrimeField, q: &Rational) -> Option<u32> {
    field.rational(q).filter(|&image| image != 0)
}

fn next_image(
    input: &Input<Rational>,
    primes: &mut dyn FnMut() -> PrimeField,
) -> Result<(PrimeField, Input<u32>)> {
    loop {
        checkpoint()?;
        let field = primes();
        if let Some(image) = input.try_map(|q| image(field, q)) {
            return Ok((field, image));
        }
    }
}

fn through_primes(
    input: &Input<Rational>,
    primes: &mut dyn FnMut() -> PrimeField,
) -> Run<Output<Rational>> {
    'learn: loop {
        let (field, words) = next_image(input, primes)?;
        let mut recorder = Recorder { word: Word::exact(field), trace: Vec::new() };
        let mut learned = driver::run(&mut recorder, words, Goal::Basis)?;
        let mut lifting = Lifting::default();
        lifting.push(field, std::mem::take(&mut learned.sources));
        let mut failures = 0;
        loop {
            if lifting.guess()? {
                let (field, words) = next_image(input, primes)?;
                let check = driver::run(&mut Word::new(field), words, Goal::Basis)?;
                if !same_supports(&learned, &check) {
                    continue 'learn;
                }
                if lifting.confirm(field, check.sources) {
                    return Ok(Output {
                        table: learned.table,
                        supports: learned.supports,
                        sources: lifting.into_fractions(),
                    });
                }
                // Wrong guesses are rare, unless the trace computes something else.
                failures += 1;
            }
            report("primes", lifting.image_count());
            let count = (lifting.image_count() / 8 + 1).next_multiple_of(if recorder.is_large() {
                threads()
            } else {
                1
            });
            let fields: Vec<_> = (0..count).map(|_| primes()).collect();
            let replay = |&field: &PrimeField| {
                input
                    .try_map_sources(|q| image(field, q))
                    .map_or(Ok(None), |sources| recorder.replay(field, sources))
            };
            let images = if recorder.is_large() {
                parallel_map(&fields, replay)
            } else {
                fields.iter().map(replay).collect()
            };
            for (field, image) in fields.into_iter().zip(images?) {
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

/// A matrix that gave rows, and their columns. The last step is the final reduction.
struct Step {
    matrix: Matrix,
    results: Vec<Vec<u32>>,
}

/// A reducer that keeps the trace of its run.
struct Recorder {
    word: Word,
    trace: Vec<Step>,
}

impl Recorder {
    fn record(&mut self, matrix: Matrix, rows: &[Row<u32>]) {
        self.trace
            .push(Step { matrix, results: rows.iter().map(|row| row.columns.clone()).collect() });
    }

    fn is_large(&self) -> bool {
        self.trace.iter().map(|step| step.matrix.pivots.len()).sum::<usize>() > 1000
    }

    /// The coefficients of the basis modulo another prime, unless the run leaves the trace.
    fn replay(
        &self,
        field: PrimeField,
        mut sources: Vec<Vec<u32>>,
    ) -> Result<Option<Vec<Vec<u32>>>> {
        let (mut word, mut first) = (Word::exact(field), 0);
        for (index, Step { matrix, results }) in self.trace.iter().enumerate() {
            let last = index + 1 == self.trace.len();
            let rows = match if last {
                word.remainders(matrix, &sources, 1)
            } else {
                word.echelon(matrix, &sources)
            } {
                Ok(rows) if rows.len() == results.len() => rows,
                Err(Stop::Failed(error)) => return Err(error),
                _ => return Ok(None),
            };
            first = sources.len();
            for (row, columns) in rows.into_iter().zip(results) {
                let Some(values) = spread(row, columns) else { return Ok(None) };
                sources.push(values);
            }
        }
        Ok(Some(sources.split_off(first)))
    }
}

/// The values of a row in the given columns, if it has their lead and no other column.
fn spread(row: Row<u32>, columns: &[u32]) -> Option<Vec<u32>> {
    if row.columns == columns {
        return Some(row.values);
    }
    let mut entries = row.columns.iter().zip(row.values).peekable();
    let values: Vec<_> = columns
        .iter()
        .map(|column| entries.next_if(|entry| entry.0 == column).map_or(0, |entry| entry.1))
        .collect();
    (entries.next().is_none() && values[0] != 0).then_some(values)
}

impl Reducer for Recorder {
    type Element = u32;

    fn echelon(&mut self, matrix: &Matrix, sources: &[Vec<u32>]) -> Run<Vec<Row<u32>>> {
        let rows = self.word.echelon(matrix, sources)?;
        if !rows.is_empty() {
            self.record(matrix.pruned(&self.word.useful), &rows);
        }
        Ok(rows)
    }

    fn remainders(
        &mut self,
        matrix: &Matrix,
        sources: &[Vec<u32>],
        kept: usize,
    ) -> Run<Vec<Row<u32>>> {
        let rows = self.word.remainders(matrix, sources, kept)?;
        self.record(matrix.clone(), &rows);
        Ok(rows)
    }

    fn leading<'a>(&'a self, _: &'a [Vec<u32>]) -> Option<Box<dyn Leading + 'a>> {
        None
    }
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
        let output =
            task.pack(8).and_then(|input| through_primes(&input, &mut || primes.next().unwrap()));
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
    fn survives_an_unlucky_second_prime() {
        assert_eq!(
            basis_with_unlucky_primes("x + y + 1, x + 1073741832*y + 2"),
            "[y + 1/1073741831, x + 1073741830/1073741831]"
        );
    }
}
