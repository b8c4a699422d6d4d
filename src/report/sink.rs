//! Text that is passed on piece by piece, so that a large report is never held twice.

use std::fmt;

/// Takes text as a `String` does, and remembers the first failure of its formatter.
pub(super) struct Sink<'a> {
    out: &'a mut dyn fmt::Write,
    result: fmt::Result,
}

impl<'a> Sink<'a> {
    pub fn run(out: &'a mut dyn fmt::Write, write: impl FnOnce(&mut Self)) -> fmt::Result {
        let mut sink = Self { out, result: Ok(()) };
        write(&mut sink);
        sink.result
    }

    pub fn push_str(&mut self, text: &str) {
        self.result = self.result.and_then(|()| self.out.write_str(text));
    }

    pub fn push(&mut self, c: char) {
        self.push_str(c.encode_utf8(&mut [0; 4]));
    }
}

impl<'s> Extend<&'s str> for Sink<'_> {
    fn extend<I: IntoIterator<Item = &'s str>>(&mut self, pieces: I) {
        pieces.into_iter().for_each(|piece| self.push_str(piece));
    }
}
