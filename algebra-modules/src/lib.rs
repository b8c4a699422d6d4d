//! Subquotient modules and their primary decomposition for Lasker.
