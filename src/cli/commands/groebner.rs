//! `lasker groebner`.

use lasker::report::Report;
use lasker::{PrincipalIdealDomain, Problem, Result};

use super::basis;
use crate::keep;

pub fn run<R: PrincipalIdealDomain>(problem: &Problem<R>) -> Result<Report> {
    Ok(Report::new(problem)
        .with("basis", basis(problem, keep(problem.subquotient()?).submodule())?))
}
