//! The text of a polynomial: expanded, leading term first, with explicit `*` and `^`.

use std::fmt;

use algebra_core::Ring;

use crate::Polynomial;

impl<R: Ring> fmt::Display for Polynomial<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        for (index, (c, m)) in self.terms().enumerate() {
            let text = self.ring.coefficients().format(c);
            let magnitude = text.strip_prefix('-').unwrap_or(&text);
            let is_number = magnitude.bytes().all(|b| b.is_ascii_digit() || b == b'/');
            f.write_str(match (index == 0, is_number && magnitude.len() < text.len()) {
                (true, true) => "-",
                (true, false) => "",
                (false, true) => " - ",
                (false, false) => " + ",
            })?;
            let mut separator = "*";
            if !is_number {
                write!(f, "({text})")?;
            } else if magnitude != "1" || m.iter().all(|&e| e == 0) {
                f.write_str(magnitude)?;
            } else {
                separator = "";
            }
            for (name, &e) in self.ring.names().iter().zip(m).filter(|(_, e)| **e > 0) {
                f.write_str(std::mem::replace(&mut separator, "*"))?;
                f.write_str(name)?;
                if e > 1 {
                    write!(f, "^{e}")?;
                }
            }
        }
        Ok(())
    }
}

impl<R: Ring> fmt::Debug for Polynomial<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
