//! The assumptions of the published algorithms, as errors.

use std::fmt;

/// An assumption of an algorithm that its input I ⊂ R\[x\] does not meet.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Precondition {
    /// R is a field.
    Field,
    /// R has characteristic 0.
    CharacteristicZero,
    /// The characteristic does not divide a degree, by which the algorithm has to divide.
    InvertibleDegree(u32),
    /// I is not the whole ring.
    Proper,
    /// I has dimension 0.
    ZeroDimensional,
    /// I ∩ R has dimension 0: it is not 0, or R is a field.
    ZeroDimensionalContraction,
    /// I ∩ R is primary.
    PrimaryContraction,
    /// The given p is a prime of R, or 0.
    Prime,
}

/// Why an algorithm with assumptions gave no result. `?` turns it into the common error.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// This assumption does not hold.
    Unmet(Precondition),
    /// The computation was refused or stopped for another reason.
    Other(algebra_core::Error),
}

impl Precondition {
    /// Fails with this assumption unless it holds.
    pub(super) fn require(self, holds: bool) -> Result<(), Error> {
        if holds { Ok(()) } else { Err(Error::Unmet(self)) }
    }
}

impl fmt::Display for Precondition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Field => "the coefficients must form a field",
            Self::CharacteristicZero => "the characteristic must be 0",
            Self::InvertibleDegree(m) => {
                return write!(f, "the characteristic must not divide the degree {m}");
            }
            Self::Proper => "the ideal must not be the whole ring",
            Self::ZeroDimensional => "the ideal must have dimension 0",
            Self::ZeroDimensionalContraction => "the ideal must hold a constant other than 0",
            Self::PrimaryContraction => "the constants of the ideal must form a primary ideal",
            Self::Prime => "p must be a prime or 0",
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unmet(precondition) => precondition.fmt(f),
            Self::Other(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Error {}

impl From<algebra_core::Error> for Error {
    fn from(error: algebra_core::Error) -> Self {
        Self::Other(error)
    }
}

impl From<Error> for algebra_core::Error {
    fn from(error: Error) -> Self {
        match error {
            Error::Unmet(precondition) => Self::Precondition(precondition.to_string()),
            Error::Other(error) => error,
        }
    }
}
