//! With the `serde` feature, a polynomial is its text, and its ring is the seed that reads it.

use algebra_core::{Domain, Ring};
use serde::de::{DeserializeSeed, Error as _};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Polynomial, PolynomialRing};

impl<R: Ring> Serialize for Polynomial<R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de, R: Domain> DeserializeSeed<'de> for &PolynomialRing<R> {
    type Value = Polynomial<R>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        self.parse(&String::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}
