//! `lasker groebner`.

use lasker::report::{Report, Value};
use lasker::{PrincipalIdealDomain, Problem, Result, Vector};

/// A basis can fill the memory, so it is handed on and never copied.
pub fn run<R: PrincipalIdealDomain>(problem: &Problem<R>) -> Result<Report> {
    let submodule = problem.subquotient()?.submodule().clone();
    let basis = submodule.into_groebner_basis()?;
    let value = match problem.rank() {
        Some(rank) => Value::module(rank, basis),
        None => Value::ideal(basis.into_iter().flat_map(Vector::into_entries)),
    };
    Ok(Report::new(problem).with("basis", value))
}
