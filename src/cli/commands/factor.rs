//! `lasker factor`.

use lasker::report::{Report, Value};
use lasker::{Error, FactoriallyClosed, Polynomial, Problem, Result};

pub fn run<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<Report> {
    let mut products = Vec::new();
    for f in polynomials(problem)? {
        let factorization = f.factor()?;
        let unit = problem.ring().constant(factorization.unit().clone());
        products.push(Value::product(&unit, factorization.factors()));
    }
    Ok(Report::new(problem).with("factorizations", Value::list("factorization", products)))
}

/// The polynomials under `ideal:`, if they lie in a ring with unique factorization.
pub fn polynomials<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<&[Polynomial<R>]> {
    let refuse = |reason: &str| Error::Precondition(reason.into());
    if !problem.relations().is_empty() {
        return Err(refuse("factors are not unique in a quotient ring; try `decompose`"));
    }
    problem.generators().ok_or_else(|| refuse("list the polynomials to factor under `ideal:`"))
}
