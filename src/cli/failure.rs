//! The ways in which a command ends without a result.

use std::io::{self, Write};
use std::process::ExitCode;

use lasker::Error;

/// The exit status after Ctrl-C, as shells give it.
pub const INTERRUPTED: u8 = 130;

pub struct Failure {
    status: u8,
    message: String,
}

impl Failure {
    /// Bad input or usage.
    pub fn input(message: String) -> Self {
        Self { status: 2, message }
    }

    /// A fault of the program, whose panic has been printed.
    pub fn internal() -> Self {
        Self {
            status: 101,
            message: "this is a fault in Lasker; please report it with the input".into(),
        }
    }

    pub fn report(&self) -> ExitCode {
        // If standard error is closed, the status still tells.
        let _ = writeln!(io::stderr(), "error: {}", self.message);
        self.status.into()
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Timeout | Error::Limit(_) => 3,
            Error::Cancelled => INTERRUPTED,
            _ => 2,
        };
        Self { status, message: error.to_string() }
    }
}
