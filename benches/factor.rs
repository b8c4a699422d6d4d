//! Factors generated families of polynomials, and checks each result by multiplying it out.

use std::time::Instant;

use lasker::prelude::*;
use lasker::{Result, Rng};

type Family<R> = (&'static str, Vec<Polynomial<R>>);

/// A sum of random terms of at most this degree in the first variables, with a constant term.
fn random<R: Ring>(
    ring: &PolynomialRing<R>,
    [variables, terms, degree]: [usize; 3],
    rng: &mut Rng,
) -> Polynomial<R> {
    (0..terms).fold(ring.one(), |sum, _| {
        let c = ring.one() * rng.signed(50);
        sum + (0..=rng.index(degree)).fold(c, |term, _| term * ring.variable(rng.index(variables)))
    })
}

/// Each family has the shapes of its factors, as for [`random`], and the number of its members.
fn products<R: Ring>(r: R) -> Vec<Family<R>> {
    let families: [(_, &[[usize; 3]], _); 6] = [
        ("small, 20 variables", &[[20, 8, 4]], 2000),
        ("univariate, degree 360", &[[1, 200, 90]; 4], 4),
        ("univariate, degree 1000", &[[1, 1000, 500]; 2], 1),
        ("bivariate, degree 48", &[[2, 40, 16]; 3], 4),
        ("sparse, 8 variables", &[[8, 10, 7]; 3], 4),
        ("sparse, 6 variables", &[[6, 80, 10]; 2], 4),
    ];
    let rng = &mut Rng::new(0);
    let mut all = Vec::new();
    for (name, shapes, count) in families {
        let ring = PolynomialRing::anonymous(r.clone(), shapes[0][0]);
        let product = |_| shapes.iter().fold(ring.one(), |f, &shape| f * random(&ring, shape, rng));
        all.push((name, (0..count).map(product).filter(|f| !f.is_zero()).collect()));
    }
    let ring = PolynomialRing::anonymous(r, 3);
    let powers = |_| (1..=3).fold(ring.one(), |f, e| f * random(&ring, [3, 5, 4], rng).pow(e));
    all.push(("powers, 3 variables", (0..4).map(powers).collect()));
    all
}

/// The polynomials that are hard over ℚ alone.
fn special() -> Result<Vec<Family<Rationals>>> {
    let ring = PolynomialRing::new(Rationals, ["x", "y"])?;
    let (x, y, rng) = (ring.variable(0), ring.variable(1), &mut Rng::new(0));
    let mut swinnerton_dyer = x.clone();
    for p in [2, 3, 5, 7, 11, 13, 17] {
        swinnerton_dyer =
            swinnerton_dyer.substitute(0, &(&x + &y))?.resultant(&(&y * &y - p), 1)?;
    }
    let mut long = |degree| {
        let term = |e| (Integer::from(rng.word()).pow(16).into(), [e, 0]);
        ring.polynomial((0..=degree).map(term))
    };
    Ok(vec![
        ("Swinnerton-Dyer, degree 128", vec![swinnerton_dyer]),
        ("cyclotomic", ring.parse_list("x^360 - 1, x^105 - y^105, x^2310 + 1")?),
        ("irreducible, degree 1000, 1000 bits", vec![long(1000)?]),
        ("product, degree 500, 2000 bits", vec![long(200)? * long(300)?]),
    ])
}

fn rows<R: FactoriallyClosed>(field: &str, families: Vec<Family<R>>) -> Result<()> {
    for (name, polynomials) in families {
        let start = Instant::now();
        let found = polynomials.iter().map(Polynomial::factor).collect::<Result<Vec<_>>>()?;
        let milliseconds = start.elapsed().as_secs_f64() * 1e3;
        assert!(found.iter().zip(&polynomials).all(|(found, f)| found.expand() == *f));
        let factors: usize = found.iter().map(|found| found.factors().len()).sum();
        println!("| {field} | {name} | {} | {factors} | {milliseconds:.1} |", polynomials.len());
    }
    Ok(())
}

fn main() -> Result<()> {
    println!("| field | family | polynomials | factors | milliseconds |\n|---|---|---|---|---|");
    rows("QQ", products(Rationals))?;
    rows("QQ", special()?)?;
    for p in [2, 3, 32003] {
        rows(&format!("GF({p})"), products(PrimeField::new(p)?))?;
    }
    Ok(())
}
