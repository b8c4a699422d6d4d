//! Direct sums of known primary modules, scrambled by unimodular changes of basis.

use lasker::Rng;
use lasker::prelude::*;

use crate::gaussian_integers::Gaussian;
use crate::modules::{assert_primes, assert_same, ideal, ring};

/// Primary ideals over every domain, with their primes.
const EVERYWHERE: [[&str; 2]; 6] = [
    ["0", "0"],
    ["x^2", "x"],
    ["x", "x"],
    ["x^2, x*y, y^2", "x, y"],
    ["(x*y - 1)^2", "x*y - 1"],
    ["x - y^2, (y - 1)^2", "x - 1, y - 1"],
];

#[test]
fn over_the_rationals() {
    recover(Rationals, &[["x^2 - 2, y^2", "x^2 - 2, y"], ["x^2 + y^2", "x^2 + y^2"]]);
}

#[test]
fn over_the_field_of_two_elements() {
    let more = [["x^2 + x + 1, y^2 + x", "x^2 + x + 1, y + x + 1"], ["x^2 + y^2", "x + y"]];
    recover(PrimeField::new(2).unwrap(), &more);
}

#[test]
fn over_the_integers() {
    recover(
        Integers,
        &[
            ["4", "2"],
            ["9, x^2 + 1", "3, x^2 + 1"],
            ["2, x^2, y", "2, x, y"],
            ["2*x - 1", "2*x - 1"],
        ],
    );
}

#[test]
fn over_the_gaussian_integers() {
    let more = [
        ["2", "1 + i"],
        ["3, x^2", "3, x"],
        ["(2 + i)^2, x, y", "2 + i, x, y"],
        ["x - i", "x - i"],
    ];
    recover(Gaussian, &more);
}

fn recover<R: FactoriallyClosed>(r: R, more: &[[&str; 2]]) {
    let (s, known) = (ring(r, "x y"), [&EVERYWHERE[..], more].concat());
    for seed in 0..12 {
        let rng = &mut Rng::new(seed);
        let chosen: Vec<_> = (0..3).map(|_| known[rng.index(known.len())]).collect();
        // N = ⊕ Qᵢmᵢ inside M = ⊕ Smᵢ. For an even seed M is the free module.
        let (free, mut primes, mut n) =
            (FreeModule::new(&s, 3), Vec::<Ideal<R>>::new(), Vec::new());
        let mut m = unimodular(free.basis(), &s, rng);
        if seed % 2 == 1 {
            m[0] = &s.variable(0) * &m[0];
            m[1] = &(s.variable(1) + 1) * &m[1];
        }
        for ([primary, prime], generator) in chosen.iter().zip(&m) {
            n.extend(ideal(&s, primary).generators().iter().map(|f| f * generator));
            let prime = ideal(&s, prime);
            if !primes.iter().any(|other| other.equals(&prime).unwrap()) {
                primes.push(prime);
            }
        }
        let [n, m] = [n, m].map(|list| Submodule::new(&free, unimodular(list, &s, rng)).unwrap());
        let quotient = Subquotient::new(&n, &m).unwrap();
        check_decomposition(&quotient, &primes);
        check_steps(&quotient);
        let candidates: Vec<_> = known[2..].iter().map(|pair| ideal(&s, pair[1])).collect();
        let is_associated = |p: &&Ideal<R>| primes.iter().any(|q| p.equals(q).unwrap());
        let expected: Vec<_> = candidates.iter().filter(is_associated).cloned().collect();
        assert_primes(&quotient.associated_among(&candidates).unwrap(), &expected);
    }
}

/// Other generators of the same module.
fn unimodular<R: Ring>(
    mut list: Vec<Vector<R>>,
    s: &PolynomialRing<R>,
    rng: &mut Rng,
) -> Vec<Vector<R>> {
    for _ in 0..4 {
        let i = rng.index(list.len());
        let j = (i + 1 + rng.index(list.len() - 1)) % list.len();
        let factor = s.variable(rng.index(2)) * rng.signed(1) + rng.signed(2);
        list[i] = &list[i] + &(&factor * &list[j]);
    }
    list
}

fn check_decomposition<R: FactoriallyClosed>(quotient: &Subquotient<R>, primes: &[Ideal<R>]) {
    let (components, mut meet) =
        (quotient.primary_decomposition().unwrap(), quotient.ambient().clone());
    assert_primes(&components.iter().map(|c| c.prime().clone()).collect::<Vec<_>>(), primes);
    assert_eq!(quotient.is_primary().unwrap(), primes.len() == 1);
    for component in &components {
        let part = Subquotient::new(component.primary(), quotient.ambient()).unwrap();
        assert!(part.is_primary().unwrap());
        assert_primes(&part.minimal_primes().unwrap(), std::slice::from_ref(component.prime()));
        meet = meet.intersection(component.primary()).unwrap();
    }
    assert_same(&meet, quotient.submodule());
}

/// Separation and extraction give the isolated components, which are unique.
fn check_steps<R: FactoriallyClosed>(quotient: &Subquotient<R>) {
    let components = quotient.primary_decomposition().unwrap();
    let separation = quotient.quasi_primary_components().unwrap();
    let mut meet = separation.remainder().clone();
    for part in separation.components() {
        let extraction =
            Subquotient::new(part.module(), quotient.ambient()).unwrap().extraction().unwrap();
        let isolated = components.iter().find(|c| c.prime().equals(part.prime()).unwrap()).unwrap();
        assert_same(extraction.primary(), isolated.primary());
        assert_same(
            &extraction.primary().intersection(extraction.remainder()).unwrap(),
            part.module(),
        );
        meet = meet.intersection(part.module()).unwrap();
    }
    assert_same(&meet, quotient.submodule());
}
