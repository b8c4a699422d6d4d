//! `lasker triangularize`.

use lasker::chains::triangularize;
use lasker::report::{Report, Value};
use lasker::{FactoriallyClosed, Problem, Result};

pub fn run<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<Report> {
    let mut records = Vec::new();
    for chain in triangularize(&problem.ideal()?)? {
        records.push(Value::record([
            ("polynomials", Value::ideal(chain.polynomials())),
            ("dimension", chain.dimension().into()),
            ("primitive", chain.is_primitive()?.into()),
        ]));
    }
    Ok(Report::new(problem).with("chains", Value::list("chain", records)))
}
