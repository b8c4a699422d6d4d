//! Gröbner bases and primary decomposition over any principal ideal domain.
