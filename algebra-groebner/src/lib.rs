//! Gröbner bases of ideals and submodules over principal ideal domains.
