//! With the `serde` feature, a vector is its entries, and an ideal or a submodule its generators.

use algebra_core::Ring;
use serde::{Serialize, Serializer};

use crate::{Ideal, Submodule, Vector};

impl<R: Ring> Serialize for Vector<R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.entries())
    }
}

impl<R: Ring> Serialize for Ideal<R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.generators())
    }
}

impl<R: Ring> Serialize for Submodule<R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.generators())
    }
}
