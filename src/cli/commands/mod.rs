//! The commands that solve a problem. Each turns a [`Problem`] into a [`Report`].

mod groebner;

use clap::Subcommand;
use lasker::report::{Report, Value};
use lasker::{
    PrincipalIdealDomain as Coefficients, PrincipalIdealDomain, Problem, Result, Submodule, Vector,
};

use crate::arguments::Common;

#[derive(Subcommand)]
pub enum Command {
    /// The reduced Gröbner basis; over the integers, the reduced strong one
    #[command(
        after_help = "Example:\n  lasker groebner --ring 'QQ[x,y]' --order lex 'x^2 + y, xy - 1'"
    )]
    Groebner(Common),
    /// Print the problem as Lasker reads it, in any format
    #[command(after_help = "Example:\n  lasker show system.ms --format singular")]
    Show(Common),
}

impl Command {
    pub fn common(&self) -> &Common {
        match self {
            Self::Groebner(common) | Self::Show(common) => common,
        }
    }

    pub fn run<R: Coefficients>(&self, problem: &Problem<R>) -> Result<Report> {
        match self {
            Self::Groebner(_) => groebner::run(problem),
            Self::Show(_) => Ok(Report::from(problem)),
        }
    }
}

/// The reduced basis of a submodule: as polynomials if the problem has an ideal, else as vectors.
fn basis<R: PrincipalIdealDomain>(problem: &Problem<R>, n: &Submodule<R>) -> Result<Value> {
    Ok(match problem.rank() {
        None => Value::ideal(n.basis_entries()?),
        Some(rank) => Value::module(rank, n.groebner_basis()?.iter().map(Vector::entries)),
    })
}
