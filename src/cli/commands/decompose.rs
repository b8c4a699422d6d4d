//! `lasker decompose`, and the commands that ask for a part of its result.

use lasker::report::{Report, Value};
use lasker::{FactoriallyClosed, Ideal, Problem, Radical, Result};

use super::basis;
use crate::keep;

pub fn components<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<Report> {
    let mut records = Vec::new();
    for component in keep(problem.subquotient()?.primary_decomposition()?) {
        records.push(Value::record([
            ("primary", basis(problem, component.primary())?),
            ("prime", Value::ideal(component.prime().generators())),
            ("dimension", component.dimension().into()),
            ("embedded", component.is_embedded().into()),
        ]));
    }
    Ok(Report::new(problem).with("components", Value::list("component", records)))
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
