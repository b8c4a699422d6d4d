//! The module M/N of a problem.

use algebra_core::{PrincipalIdealDomain, Result};
use algebra_modules::Subquotient;

use super::Problem;

impl<R: PrincipalIdealDomain> Problem<R> {
    /// The module M/N, where M is the free module unless the problem has `inside:`. Fails if a
    /// generator of N lies outside M.
    pub fn subquotient(&self) -> Result<Subquotient<R>> {
        let submodule = self.submodule()?;
        match self.inside()? {
            Some(ambient) => Subquotient::new(&submodule, &ambient),
            None => Ok(submodule.into()),
        }
    }
}
