//! `lasker factor --absolute` and `lasker minimal-primes --absolute`.

use lasker::report::{Report, Value};
use lasker::{
    AbsolutePrimes, AlgebraicExtension, Error, FactoriallyClosed, FactoringField, Ideal,
    Polynomial, PolynomialRing, Problem, Result,
};

use crate::arguments::Common;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    pub common: Common,
    /// Work over the algebraic closure, and print one member of each class of conjugates
    #[arg(long)]
    pub absolute: bool,
}

pub fn factor<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<Report> {
    let (ring, report, mut products) = (over_field(problem)?, Report::new(problem), Vec::new());
    for f in super::factor::polynomials(problem)? {
        let mut records = Vec::new();
        for class in embed(f, &ring).absolute_factors()? {
            let own = [
                ("factor", class.factor().to_string().as_str().into()),
                ("multiplicity", (class.multiplicity() as usize).into()),
            ];
            records.push(Value::record(own.into_iter().chain(field(&report, class.field()))));
        }
        let unit =
            f.leading_coefficient().map_or_else(|| f.clone(), |c| f.ring().constant(c.clone()));
        let factors = Value::list("class", records);
        products.push(Value::record([("unit", Value::polynomial(&unit)), ("factors", factors)]));
    }
    Ok(report.with("factorizations", Value::list("factorization", products)))
}

pub fn minimal_primes<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<Report> {
    let (ring, report, mut records) = (over_field(problem)?, Report::new(problem), Vec::new());
    let annihilator = problem.subquotient()?.annihilator()?;
    let generators: Vec<_> = annihilator.generators().iter().map(|f| embed(f, &ring)).collect();
    for class in Ideal::new(&ring, generators)?.absolute_primes()? {
        let texts = class.prime().generators().iter().map(|f| f.to_string().as_str().into());
        let own = [
            ("prime", Value::list("generator", texts)),
            ("contraction", Value::ideal(class.contraction().generators())),
        ];
        records.push(Value::record(own.into_iter().chain(field(&report, class.field()))));
    }
    Ok(report.with("components", Value::list("component", records)))
}

/// The ring of the problem, with coefficients whose type says that they form a field.
fn over_field<R: FactoriallyClosed>(problem: &Problem<R>) -> Result<PolynomialRing<R::Fractions>> {
    let r = problem.ring().coefficients();
    if !r.is_field() {
        return Err(Error::Precondition("`--absolute` needs a field, such as QQ or GF(7)".into()));
    }
    Ok(problem.ring().with_coefficients(r.fraction_field()))
}

fn embed<R: FactoriallyClosed>(
    f: &Polynomial<R>,
    ring: &PolynomialRing<R::Fractions>,
) -> Polynomial<R::Fractions> {
    f.map_coefficients(ring, |c| f.ring().coefficients().to_fraction(ring.coefficients(), c))
}

/// What a class says of its field.
fn field<K: FactoringField>(
    report: &Report,
    field: &AlgebraicExtension<K>,
) -> [(&'static str, Value); 2] {
    let name = report.field_with_root(&field.minimal_polynomial());
    [("conjugates", field.degree().into()), ("field", name.as_str().into())]
}
