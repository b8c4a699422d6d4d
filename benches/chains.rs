//! Decides ⟨T⟩ = sat(T) in two ways: by the primitivity test, and by Gröbner bases.

use std::time::{Duration, Instant};

use lasker::chains::{RegularChain, triangularize};
use lasker::prelude::*;
use lasker::{Error, Result};

const LIMIT: Duration = Duration::from_secs(30);

/// A name, the variables, and the equations.
const SYSTEMS: [[&str; 3]; 6] = [
    ["twisted cubic", "x y z w", "x*z - y^2, y*w - z^2, x*w - y*z"],
    ["adjacent minors", "a b c d e f g h i j", "a*g - b*f, b*h - c*g, c*i - d*h, d*j - e*i"],
    [
        "commuting matrices",
        "a b c d e f g h",
        "b*g - c*f, a*f + b*h - b*e - d*f, c*e + d*g - a*g - c*h",
    ],
    [
        "three quadrics",
        "v w x y z",
        "v^2 + w*x - y*z + 1, w^2 + v*y - 2*x*z + v, x^2 - v*w + 3*y^2 + z",
    ],
    [
        "cyclic 5, four equations",
        "a b c d e",
        "a + b + c + d + e, a*b + b*c + c*d + d*e + e*a, a*b*c + b*c*d + c*d*e + d*e*a + e*a*b,
         a*b*c*d + b*c*d*e + c*d*e*a + d*e*a*b + e*a*b*c",
    ],
    ["two quartics", "w x y z", "w^4 + x^3*y - w*z^2 + y*z + 1, x^4 - w^3*z + y^2*w + x*z - 2"],
];

fn main() -> Result<()> {
    println!("{:<26}{:>7}{:>11}{:>14}{:>14}", "system", "chains", "primitive", "test", "Gröbner");
    for [name, variables, equations] in SYSTEMS {
        let ring = PolynomialRing::new(PrimeField::new(32003)?, variables.split(' '))?;
        let chains = triangularize(&Ideal::parse(&ring, equations)?)?;
        let (tested, test_time) = timed(&chains, RegularChain::is_primitive)?;
        let (computed, basis_time) = timed(&chains, |chain| {
            chain.saturated_ideal()?.is_subset(&Ideal::new(&ring, chain.polynomials())?)
        })?;
        assert!(tested.is_none() || computed.is_none() || tested == computed, "{name}");
        let primitive = tested.or(computed).unwrap_or_default().iter().filter(|&&p| p).count();
        println!("{name:<26}{:>7}{primitive:>11}{test_time:>14}{basis_time:>14}", chains.len());
    }
    Ok(())
}

/// The answers for all chains, unless the time ran out, and the time.
fn timed(
    chains: &[RegularChain<PrimeField>],
    decide: impl Fn(&RegularChain<PrimeField>) -> Result<bool>,
) -> Result<(Option<Vec<bool>>, String)> {
    let (start, options) = (Instant::now(), Options::new().with_threads(1).with_timeout(LIMIT));
    match options.run(|| chains.iter().map(&decide).collect()) {
        Ok(answers) => {
            Ok((Some(answers), format!("{:.2} ms", start.elapsed().as_secs_f64() * 1e3)))
        }
        Err(Error::Timeout) => Ok((None, format!("> {} s", LIMIT.as_secs()))),
        Err(error) => Err(error),
    }
}
