//! `lasker decompose`, and the commands that ask for a part of its result.

use lasker::report::{Report, Value};
use lasker::{FactoriallyClosed, Ideal, Problem, Radical, Result, verify_inside};

use super::basis;
use crate::arguments::Common;
use crate::failure::Failure;
use crate::keep;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    pub common: Common,
    /// Check the result with the verifier before printing it
    #[arg(long)]
    verify: bool,
}

pub fn components<R: FactoriallyClosed>(
    problem: &Problem<R>,
    arguments: &Arguments,
) -> Result<Report, Failure> {
    let module = problem.subquotient()?;
    let components = keep(module.primary_decomposition()?);
    let mut records = Vec::new();
    for component in components {
        records.push(Value::record([
            ("primary", basis(problem, component.primary())?),
            ("prime", Value::ideal(component.prime().generators())),
            ("dimension", component.dimension().into()),
            ("embedded", component.is_embedded().into()),
        ]));
    }
    let report = Report::new(problem).with("components", Value::list("component", records));
    if arguments.verify {
        let claim: Vec<_> =
            components.iter().map(|c| (c.primary().clone(), c.prime().clone())).collect();
        let verdict = verify_inside(module.submodule(), module.ambient(), &claim)?;
        if !verdict.is_minimal() {
            let message = "the result is wrong; please report this fault in Lasker with the input";
            return Err(Failure::refuted(format!("{message}\n{verdict}"), None));
        }
    }
    Ok(report)
}

pub fn minimal_primes<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<Report> {
    Ok(primes(problem, keep(problem.subquotient()?.minimal_primes()?)))
}

pub fn associated_primes<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<Report> {
    Ok(primes(problem, keep(problem.subquotient()?.associated_primes()?)))
}

pub fn radical<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<Report> {
    let radical = keep(problem.ideal()?.radical()?);
    Ok(Report::new(problem).with("generators", Value::ideal(radical.generators())))
}

pub fn is_prime<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<Report> {
    Ok(Report::new(problem).with("prime", problem.ideal()?.is_prime()?))
}

pub fn is_primary<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<Report> {
    Ok(Report::new(problem).with("primary", problem.subquotient()?.is_primary()?))
}

fn primes<R: FactoriallyClosed>(problem: &Problem<R>, primes: &[Ideal<R>]) -> Report {
    let primes = primes.iter().map(|prime| Value::ideal(prime.generators()));
    Report::new(problem).with("primes", Value::list("prime", primes))
}
