//! `lasker normalize`.

use lasker::report::{Report, Value};
use lasker::{FactoriallyClosed, Normalize, Problem, Result};

pub fn run<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<Report> {
    let mut records = Vec::new();
    for closure in problem.ideal()?.normalization()? {
        records.push(Value::record([
            ("prime", Value::ideal(closure.prime().generators())),
            ("numerators", Value::ideal(closure.numerators())),
            ("denominator", Value::polynomial(closure.denominator())),
            ("variables", texts("variable", closure.ring().names())),
            ("preimages", Value::ideal(closure.preimages())),
            ("relations", texts("relation", closure.relations().generators())),
            ("images", texts("image", closure.images())),
        ]));
    }
    Ok(Report::new(problem).with("components", Value::list("component", records)))
}

/// What does not lie in the ring of the problem is text, so that a script need not declare it.
fn texts(item: &'static str, list: &[impl ToString]) -> Value {
    Value::list(item, list.iter().map(|entry| entry.to_string().as_str().into()))
}
