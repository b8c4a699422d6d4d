//! The error for a text that cannot be read.

use std::fmt;
use std::ops::Range;

use crate::Error;

/// Where a text is wrong or ambiguous, why, and how it could be mended.
///
/// ```
/// use algebra_core::ParseError;
///
/// let error = ParseError::new("x +\n  ?", 6..7, "unexpected `?`").with_fix("remove it");
/// assert_eq!(error.to_string(), "line 2, column 3: unexpected `?`; remove it");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    line: usize,
    column: usize,
    span: Range<usize>,
    cause: String,
    fix: Option<String>,
}

impl ParseError {
    /// The error at these bytes of `text`. A line ends with LF, CR or both.
    pub fn new(text: &str, span: Range<usize>, cause: impl Into<String>) -> Self {
        let before = &text[..text.floor_char_boundary(span.start)];
        let start = before.rfind(['\n', '\r']).map_or(0, |end| end + 1);
        let line = 1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        let column = 1 + before[start..].trim_start_matches('\u{feff}').chars().count();
        Self { line, column, span, cause: cause.into(), fix: None }
    }

    /// Suggests a fix.
    #[must_use]
    pub fn with_fix(self, fix: impl Into<String>) -> Self {
        Self { fix: Some(fix.into()), ..self }
    }

    /// The line, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column in characters, counted from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// The bytes of the text that are at fault.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// What is wrong.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// What to do about it.
    pub fn fix(&self) -> Option<&str> {
        self.fix.as_deref()
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}: {}", self.line, self.column, self.cause)?;
        self.fix.iter().try_for_each(|fix| write!(f, "; {fix}"))
    }
}

impl std::error::Error for ParseError {}

impl From<ParseError> for Error {
    fn from(error: ParseError) -> Self {
        Self::Parse(Box::new(error))
    }
}
