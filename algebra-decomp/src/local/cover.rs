//! Reduces the test for a field from a finitely generated field K to its perfect ground field k.
//!
//! If K is the fraction field of k\[y\]/𝔭, and v is a transcendence basis among the y, then
//! K(u)\[x\]/J is the quotient of k(u, v)\[x, y\] by 𝔭 and the numerators of J.

use algebra_core::{Field, Result, Ring};
use algebra_groebner::Ideal;
use algebra_poly::{FactoringField, Model, Polynomial, PolynomialRing};

use super::{Base, broken, cofactor, field_test};

/// See [`Base::split`].
pub(super) fn split<K: FactoringField>(
    ideal: &Ideal<K>,
    u: &[usize],
) -> Result<Option<Vec<Polynomial<K>>>> {
    let (ring, field) = (ideal.ring(), ideal.ring().coefficients());
    let (model, n) = (field.model(), ring.variable_count());
    let (k, m) = (model.ring().coefficients(), model.ring().variable_count());
    let cover = PolynomialRing::anonymous(k.clone(), n + m);
    let constant = |c: &K::Element| {
        let [numerator, denominator] = field.to_model(&model, c).map(|part| part.constant_term());
        Some(k.mul(&numerator, &k.inverse(&denominator)?))
    };
    let factors = if m == 0 {
        let same = ideal.try_map_isomorphically(&cover, constant);
        field_test::split(&same.ok_or_else(|| broken("a denominator is 0"))?, u)?
    } else {
        let (relations, v) = relations(field, &model)?;
        let mut generators = Vec::new();
        for f in relations.generators() {
            generators.push(f.map_monomials(&cover, |y, new| new[n..].copy_from_slice(y))?);
        }
        for f in ideal.generators() {
            generators.push(numerator(f, &model, &cover)?);
        }
        let parameters: Vec<_> = u.iter().copied().chain(v.iter().map(|v| n + v)).collect();
        let base = Base::new(&k.zero(), &parameters);
        field_test::split(&base.contract(&Ideal::new(&cover, generators)?)?, &parameters)?
    };
    let constants = model.generators().iter().map(|y| ring.constant(y.clone()));
    let point: Vec<_> = ring.variables().into_iter().chain(constants).collect();
    let value =
        |f: &Polynomial<_>| f.evaluate_in(ring, &point, |c| ring.constant(field.embed_ground(c)));
    factors.map(|factors| factors.iter().map(value).collect()).transpose()
}

/// The prime 𝔭, and a transcendence basis v.
///
/// While the ideal is not prime, some product of polynomials outside it vanishes in K, and the
/// factor that vanishes is added. The result is a prime inside the minimal prime 𝔭.
fn relations<K: FactoringField>(
    field: &K,
    model: &Model<K>,
) -> Result<(Ideal<K::Ground>, Vec<usize>)> {
    let ring = model.ring().with_order(Default::default())?;
    let given = model.relations().iter().map(|f| f.to_ring(&ring));
    let mut ideal = Ideal::new(&ring, given.collect::<Result<Vec<_>>>()?)?.reduced()?;
    let ground = Base::new(&ring.coefficients().zero(), &[]);
    loop {
        let v = ground.basis(ideal.as_submodule())?.independent_set()?;
        let mut factors = None;
        for s in ground.inverting(&v).basis(ideal.as_submodule())?.divisors()? {
            if let Some(g) = cofactor(&ideal, &s)? {
                factors = Some(vec![s, g]);
                break;
            }
        }
        if factors.is_none() {
            factors = field_test::split(&ideal, &v)?;
        }
        let Some(mut factors) = factors else { return Ok((ideal, v)) };
        factors.retain(|f| {
            let value = f.evaluate_in(field, model.generators(), |c| field.embed_ground(c));
            value.is_ok_and(|value| field.is_zero(&value))
        });
        if factors.is_empty() {
            return Err(broken("the relations of its model do not hold"));
        }
        ideal = ideal.plus(factors)?.reduced()?;
    }
}

/// The product of f with a common denominator, in k\[x, y\].
fn numerator<K: FactoringField>(
    f: &Polynomial<K>,
    model: &Model<K>,
    cover: &PolynomialRing<K::Ground>,
) -> Result<Polynomial<K::Ground>> {
    let field = f.ring().coefficients();
    let fractions: Vec<_> = f.coefficients().iter().map(|c| field.to_model(model, c)).collect();
    let common = fractions.iter().try_fold(model.ring().one(), |lcm, [_, d]| lcm.lcm(d))?;
    let mut terms = Vec::new();
    for ([numerator, denominator], x) in fractions.iter().zip(f.monomials()) {
        let missing = common.divide(denominator)?.ok_or_else(|| broken("a denominator is 0"))?;
        let product = numerator.checked_mul(&missing)?;
        terms.extend(product.terms().map(|(c, y)| (c.clone(), [x, y].concat())));
    }
    cover.polynomial(terms)
}
