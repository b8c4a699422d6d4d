//! The error type of every Lasker crate.

/// The result of a computation that can be refused or stopped.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a computation was refused or stopped.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The deadline of the [`Options`](crate::Options) has passed.
    #[error("the time limit was reached")]
    Timeout,
    /// The [`Cancellation`](crate::Cancellation) was triggered.
    #[error("the computation was cancelled")]
    Cancelled,
    /// A documented limit was exceeded; the text names it.
    #[error("limit exceeded: {0}")]
    Limit(String),
    /// The operands belong to different rings or free modules.
    #[error("the operands belong to different rings")]
    RingMismatch,
    /// A modulus that must be prime, shown here, is not.
    #[error("{0} is not prime")]
    NotPrime(String),
    /// The generator at `index`, counted from 0, has the wrong number of entries.
    #[error("generator {} has {found} entries, but the module has rank {expected}", index + 1)]
    VectorLength {
        /// The place of the generator in its list.
        index: usize,
        /// The rank of the free module.
        expected: usize,
        /// The number of entries of the generator.
        found: usize,
    },
    /// The generator of N at `index`, counted from 0, does not lie in the module M of M/N.
    #[error("generator {} of the submodule lies outside the module that must contain it", index + 1)]
    NotInside {
        /// The place of the generator in its list.
        index: usize,
    },
    /// A text is wrong or ambiguous.
    #[error("{0}")]
    Parse(Box<crate::ParseError>),
    /// An argument makes no sense; the text says why.
    #[error("{0}")]
    Invalid(String),
    /// The algorithm does not apply to this input; the text names the precondition.
    #[error("{0}")]
    Precondition(String),
}
