//! The grammar of lists of polynomials and of vectors.

use std::ops::Range;

use algebra_core::Result;

use super::expression::{Grammar, Lines, starts_operand};
use super::scanner::closer;
use super::{Dialect, Scanner};

impl<'a> Grammar<'a> {
    /// Reads polynomials that are separated by commas or else by line ends, but not by both.
    pub fn list(&mut self) -> Result<()> {
        if let Some(inside) = self.surrounded("ideal") {
            self.scanner = inside;
        }
        let by_lines = self.scanner.dialect() == Dialect::Lasker;
        let (mut commas, mut line_break) = (false, None);
        while self.scanner.peek().is_some() {
            self.polynomial(if by_lines { Lines::Separate } else { Lines::Continue })?;
            if self.scanner.eat(',') || self.scanner.eat(';') {
                commas |= line_break.is_none() || self.scanner.peek().is_some();
            } else if self.scanner.peek().is_some_and(starts_operand) {
                line_break.get_or_insert(self.scanner.position());
            } else {
                self.scanner.expect_end("an operator or a comma")?;
            }
        }
        let [plus, minus] = self.leading_signs;
        let (doubtful, fix) = if commas {
            (line_break, "end the line before it with a comma, or with an operator")
        } else {
            let sign = minus.or(line_break.and(plus)).filter(|_| by_lines);
            (sign, "separate the generators with commas, or move the sign to the line before")
        };
        doubtful.map_or(Ok(()), |at| {
            let cause = "this line may be a new generator, or a continuation of the one before";
            Err(self.scanner.error(at..at + 1, cause).with_fix(fix).into())
        })
    }

    /// Reads vectors in brackets. Returns the length and the place of each.
    pub fn vectors(&mut self) -> Result<Vec<(usize, Range<usize>)>> {
        if let Some(inside) = self.surrounded("module").filter(|&inside| holds_vectors(inside)) {
            self.scanner = inside;
        }
        let mut shapes = Vec::new();
        while let Some(opener) = self.scanner.peek() {
            let Some(closer) = closer(opener) else {
                let error = self.scanner.expected("a vector");
                return Err(error.with_fix("write its entries in brackets, as in `[x, 0]`").into());
            };
            let (start, mut length) = (self.scanner.position(), 0);
            self.scanner.bump();
            while length == 0 || !self.scanner.eat(closer) {
                if length > 0 && !self.scanner.eat(',') {
                    return Err(self.scanner.expected(&format!("a comma or `{closer}`")).into());
                } else if length > 0 && self.scanner.eat(closer) {
                    break;
                }
                self.polynomial(Lines::Continue)?;
                length += 1;
            }
            shapes.push((length, start..self.scanner.position()));
            let _ = self.scanner.eat(',') || self.scanner.eat(';');
        }
        Ok(shapes)
    }

    /// The inside of brackets that hold all that is left, and may follow `keyword`.
    fn surrounded(&self, keyword: &str) -> Option<Scanner<'a>> {
        let mut ahead = self.scanner;
        if self.names.get(keyword).is_none() {
            ahead.eat_word(keyword);
        }
        let inside = ahead.group()?;
        let _ = ahead.eat(',') || ahead.eat(';');
        ahead.peek().is_none().then_some(inside)
    }
}

/// Whether the inside of some brackets is a list of vectors, and not the entries of one.
fn holds_vectors(mut inside: Scanner<'_>) -> bool {
    match inside.peek() {
        Some('(') => inside.group().is_some_and(|mut first| {
            while first.peek().is_some_and(|c| c != ',') {
                if !first.index() {
                    first.bump();
                }
            }
            first.peek().is_some()
        }),
        next => next.is_none_or(|c| closer(c).is_some()),
    }
}
