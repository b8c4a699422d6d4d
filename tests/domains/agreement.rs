//! One ring, built in two ways, has the same primes.

use lasker::prelude::*;
use lasker::{QuotientField, Result, Rng, UnivariateRing};

use crate::domains::{gf, ideal};

/// Decomposes random ideals over R, and their preimages in GF(p)[x, y, t].
fn agree<R: FactoriallyClosed>(r: R, p: u32, relation: &str, cases: usize) -> Result<()> {
    let lift = |below: &Ideal<R>| {
        let texts: String = below.generators().iter().map(|f| format!("{f}, ")).collect();
        ideal(gf(p), &["x", "y", "t"], &(texts + relation)).reduced()
    };
    let factors =
        ["t", "t + 1", "t^2 + 1", "x", "y", "x^2 + 1", "x^3 - t", "t*y - 1", "x*y + t", "x - y"];
    let rng = &mut Rng::new(p.into());
    for _ in 0..cases {
        let mut product = || [(); 3].map(|()| format!("({})", factors[rng.index(10)])).join("*");
        let input = ideal(r.clone(), &["x", "y"], &[product(), product()].join(", "));
        let (ours, theirs) =
            (input.primary_decomposition()?, lift(&input)?.primary_decomposition()?);
        assert_eq!(ours.len(), theirs.len(), "{input}");
        let mut meet = Ideal::whole(lift(&input)?.ring());
        for component in &ours {
            let (prime, primary) = (lift(component.prime())?, lift(component.primary())?);
            let twin = theirs.iter().find(|twin| twin.prime().generators() == prime.generators());
            let place = twin.map(|twin| (twin.dimension(), twin.is_embedded()));
            assert_eq!(place, Some((component.dimension(), component.is_embedded())), "{input}");
            assert!(primary.is_primary()? && primary.is_subset(&prime)?, "{input}");
            meet = meet.intersection(&primary)?;
        }
        assert!(meet.equals(&lift(&input)?)?, "{input}");
    }
    Ok(())
}

#[test]
fn over_a_polynomial_ring_in_one_variable() -> Result<()> {
    [2, 3, 101].into_iter().try_for_each(|p| agree(UnivariateRing::new(gf(p), "t")?, p, "0", 8))
}

#[test]
fn over_a_quotient_field() -> Result<()> {
    let relation = "t^2 + t + 2";
    agree(QuotientField::new(&ideal(gf(3), &["t"], relation))?, 3, relation, 6)
}
