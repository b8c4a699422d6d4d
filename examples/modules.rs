//! Two structure theorems as primary decompositions: of an abelian group, and of a matrix.

use lasker::Result;
use lasker::prelude::*;

fn main() -> Result<()> {
    // The group on a, b, c with 4a + 6b = 0 and 8a + 30b = 0, which is ℤ ⊕ ℤ/2 ⊕ ℤ/36.
    let integers = PolynomialRing::anonymous(Integers, 0);
    let group = cokernel(&integers, &["4, 8", "6, 30", "0, 0"])?;
    println!("The abelian group {group}");
    describe(&group)?;

    // A matrix A makes ℚ⁴ a module over ℚ[t], the cokernel of t − A. The primes are the irreducible
    // factors of the minimal polynomial, and the quotients are the generalized eigenspaces.
    let line = PolynomialRing::new(Rationals, ["t"])?;
    let rows = ["t - 2, -1, 0, -5", "0, t - 2, -3, 0", "0, 0, t, 1", "0, 0, -1, t"];
    let space = cokernel(&line, &rows)?;
    println!("The matrix with the minimal polynomial {}", space.annihilator()?);
    describe(&space)
}

fn cokernel<R: PrincipalIdealDomain>(
    ring: &PolynomialRing<R>,
    rows: &[&str],
) -> Result<Subquotient<R>> {
    let rows = rows.iter().map(|row| ring.parse_list(row)).collect::<Result<Vec<_>>>()?;
    Subquotient::from_matrix(ring, &rows)
}

fn describe<R: FactoriallyClosed>(module: &Subquotient<R>) -> Result<()> {
    for component in module.primary_decomposition()? {
        let quotient = Subquotient::new(component.primary(), module.ambient())?;
        println!("  at {}: {}", component.prime(), component.primary());
        println!("    leaves a quotient with the annihilator {}", quotient.annihilator()?);
    }
    Ok(())
}
