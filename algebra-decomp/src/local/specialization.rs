//! A quick proof that A = k(u)\[x\]/J is a field, from its fibres.
//!
//! Where the leading coefficients of a basis do not vanish, A is the generic fibre of a free
//! algebra over a normal domain, so the characteristic polynomial of an element, and each of its
//! factors, specializes. If a fibre has an element whose minimal polynomial is square-free of
//! degree dim A, then A is reduced, and the dimension of each of its factors is a sum of degrees of
//! factors of that polynomial. When the fibres leave only 0 and dim A, it is a field.

use algebra_core::{Result, Rng, WordPrimes};
use algebra_groebner::Ideal;
use algebra_groebner::internal::{FiniteQuotient, Reduction};
use algebra_poly::PerfectField;

use super::field_test::element;
use super::{Basis, eliminant};

/// How many fibres are tried.
const FIBRES: usize = 8;

/// Whether some fibres prove that A, which these variables generate, is a field.
pub(super) fn proves_field<K: PerfectField>(
    basis: &Basis<K>,
    generators: &[usize],
) -> Result<bool> {
    let (ring, k, u) = (&basis.ring, basis.ring.coefficients(), &basis.base.u);
    if u.is_empty() && k.order().is_some() {
        return Ok(false);
    }
    let (mut rng, mut primes) = (Rng::salted(0x66_6962_7265), WordPrimes::new(Rng::salted(0x70)));
    let mut possible: Vec<bool> = Vec::new();
    for attempt in 0..FIBRES {
        let mut value = || match k.order() {
            Some(_) => k.random_element(&mut rng),
            None => k.int(rng.signed(50)),
        };
        let point: Vec<_> = u.iter().map(|&v| (v, value())).collect();
        if basis.members.iter().any(|member| member.unit.specialize(&point).is_zero()) {
            continue;
        }
        let equations = point.iter().map(|(v, a)| ring.variable(*v) - ring.constant(a.clone()));
        let members = basis.members.iter().map(|member| member.vector[0].specialize(&point));
        let fibre = Ideal::new(ring, members.chain(equations))?;
        // In characteristic 0, the fibres modulo primes are cheaper, but cannot prove every field.
        let modular = k.order().is_none() && (u.is_empty() || attempt + 2 < FIBRES);
        let image = if modular { Reduction(primes.next_field()).ideal(&fibre)? } else { None };
        let degrees = match image {
            Some(image) => degrees(&image, generators, attempt)?,
            None if u.is_empty() => return Ok(false),
            None => degrees(&fibre, generators, attempt)?,
        };
        let Some(degrees) = degrees else { continue };
        let mut sums = vec![true];
        for d in degrees {
            let is_sum = |s: usize| sums.get(s) == Some(&true) || (s >= d && sums[s - d]);
            sums = (0..sums.len() + d).map(is_sum).collect();
        }
        possible.resize(sums.len(), true);
        possible.iter_mut().zip(sums).for_each(|(possible, is_sum)| *possible &= is_sum);
        if possible.iter().filter(|&&possible| possible).count() == 2 {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The degrees of the fields whose product is the fibre, if a random element generates it.
fn degrees<K: PerfectField>(
    fibre: &Ideal<K>,
    generators: &[usize],
    attempt: usize,
) -> Result<Option<Vec<usize>>> {
    let Some(algebra) = FiniteQuotient::new(fibre)? else { return Ok(None) };
    let minimal = eliminant(fibre, &[], &element(fibre.ring(), generators, &[], attempt))?;
    let degrees: Vec<_> =
        minimal.factor()?.factors().iter().map(|(f, _)| f.degree() as usize).collect();
    Ok((degrees.iter().sum::<usize>() == algebra.dimension()).then_some(degrees))
}
