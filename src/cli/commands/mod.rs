//! The commands that solve a problem. Each turns a [`Problem`] into a [`Report`].

use clap::Subcommand;
use lasker::report::Report;
use lasker::{PrincipalIdealDomain as Coefficients, Problem, Result};

use crate::arguments::Common;

#[derive(Subcommand)]
pub enum Command {
    /// Print the problem as Lasker reads it, in any format
    #[command(after_help = "Example:\n  lasker show system.ms --format singular")]
    Show(Common),
}

impl Command {
    pub fn common(&self) -> &Common {
        match self {
            Self::Show(common) => common,
        }
    }

    pub fn run<R: Coefficients>(&self, problem: &Problem<R>) -> Result<Report> {
        match self {
            Self::Show(_) => Ok(Report::from(problem)),
        }
    }
}
