//! Finds the first linear relation among dense vectors over a field.

use algebra_core::Domain;

/// Independent vectors V, factored as V = LU with L lower triangular and U in echelon form.
pub(super) struct Echelon<'a, K: Domain> {
    field: &'a K,
    /// The rows of U, without trailing zeros. The last entry of each is its pivot, and is 1.
    rows: Vec<Vec<K::Element>>,
    /// For each row of U, the entries that the earlier rows have at its pivot.
    above: Vec<Vec<K::Element>>,
    /// The columns of L below the diagonal, and the inverses of its diagonal.
    lower: Vec<Vec<K::Element>>,
    inverses: Vec<K::Element>,
}

impl<'a, K: Domain> Echelon<'a, K> {
    pub fn new(field: &'a K) -> Self {
        Self { field, rows: Vec::new(), above: Vec::new(), lower: Vec::new(), inverses: Vec::new() }
    }

    /// The coefficients, ending in 1, of a relation among the vectors so far and this one. If there
    /// is none, the vector joins them.
    pub fn relation_or_insert(&mut self, vector: &[K::Element]) -> Option<Vec<K::Element>> {
        let k = self.field;
        // The rest, vector + Σ factors[i]·rows[i], vanishes at every pivot.
        let mut factors = Vec::with_capacity(self.rows.len() + 1);
        for (row, above) in self.rows.iter().zip(&self.above) {
            factors.push(k.neg(&k.add(&vector[row.len() - 1], &k.dot(&factors, above))));
        }
        let mut rest = vector.to_vec();
        let terms = factors.iter().zip(&self.rows).filter(|(c, _)| !k.is_zero(c));
        k.add_combination(&mut rest, &terms.map(|(c, row)| (c, &row[..])).collect::<Vec<_>>());
        let Some(pivot) = rest.iter().rposition(|c| !k.is_zero(c)) else {
            for i in (0..factors.len()).rev() {
                let sum = k.add(&factors[i], &k.dot(&factors[i + 1..], &self.lower[i]));
                factors[i] = k.mul(&sum, &self.inverses[i]);
            }
            factors.push(k.one());
            return Some(factors);
        };
        let inverse = k.normalizing_unit(&rest[pivot]);
        self.above.push(
            self.rows
                .iter()
                .map(|row| row.get(pivot).cloned().unwrap_or_else(|| k.zero()))
                .collect(),
        );
        self.rows.push(rest[..=pivot].iter().map(|c| k.mul(c, &inverse)).collect());
        self.lower.iter_mut().zip(factors).for_each(|(column, factor)| column.push(factor));
        self.lower.push(Vec::new());
        self.inverses.push(inverse);
        None
    }
}
