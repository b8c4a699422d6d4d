//! Bases over a field K = k(y), from bases in k\[x, y\] for its prime field k.
//!
//! Arithmetic in K swells, and that of k is modular. If the y are compared last, the image of a
//! basis is a basis, provided that no leading coefficient vanishes in K (Kalkbrener, 1997). But a
//! basis in k\[x, y\] also describes all special values of y, and may be far the larger. So the two
//! ways take turns, with growing budgets. The reduced basis does not depend on which one wins.

use algebra_core::{
    Field, PrimeField, PrimeFieldModel, PrincipalIdealDomain, Rationals, Result, Terms,
};
use algebra_poly::packed::{Positions, divides};
use algebra_poly::{Order, Polynomial, PolynomialRing};

use super::driver;
use super::hermite::{Budget, Hermite};
use super::packed::Output;
use super::{Goal, Task, word};
use crate::submodule::placed;
use crate::{FreeModule, Submodule};

/// The first budget in K, in operations on short elements.
const FIRST_BUDGET: usize = 1600;
/// The matrix entries that are allowed over k for each of those.
const ENTRIES: usize = 500;

/// A term of a vector over K.
struct Term<C> {
    position: usize,
    monomial: Vec<u32>,
    coefficient: C,
}

/// Gives the reduced basis in k\[x, y\], least lead first, unless it takes more matrix entries than
/// it is allowed.
type Attempt<'a> = Box<dyn FnMut(usize) -> Result<Option<Vec<Vec<Term<Terms>>>>> + 'a>;

/// A task whose coefficients are fractions in y.
struct Cover<'a> {
    order: &'a Order,
    /// The numbers of the x and of the y.
    counts: [usize; 2],
    positions: Positions,
    vectors: Vec<Vec<Term<[Terms; 2]>>>,
    relations: &'a [Terms],
    /// The prime field, unless it is ℚ.
    word: Option<PrimeField>,
}

/// The basis that a task asks for; none if this way does not apply.
pub(super) fn basis<R: PrincipalIdealDomain>(task: &Task<R>) -> Result<Option<Vec<Polynomial<R>>>> {
    let r = task.ring.coefficients();
    let Some(model) = r.field_model().filter(|_| is_worthwhile(task)) else { return Ok(None) };
    let mut budget = FIRST_BUDGET;
    if let Some(basis) = directly(task, budget)? {
        return Ok(Some(basis));
    }
    let Some(cover) = Cover::of(task, &model) else { return Ok(None) };
    let mut attempt = cover.attempt()?;
    // An algebraic field has no special values.
    let is_algebraic = model.relations().len() >= model.generators().len();
    loop {
        let entries = if is_algebraic { usize::MAX } else { budget.saturating_mul(ENTRIES) };
        if let Some(members) = attempt(entries)? {
            return image(task, &model, &members);
        }
        budget = budget.saturating_mul(4);
        if let Some(basis) = directly(task, budget)? {
            return Ok(Some(basis));
        }
    }
}

/// Whether there are pairs to reduce, with coefficients that can swell, over a fast prime field.
fn is_worthwhile<R: PrincipalIdealDomain>(task: &Task<R>) -> bool {
    let (r, entries) = (task.ring.coefficients(), task.known.iter().chain(&task.generators));
    let mut coefficients = entries.flatten().flat_map(|(_, f)| f.coefficients());
    let p = r.characteristic();
    !task.generators.is_empty()
        && r.field_order().is_none()
        && (p.is_zero() || p.to_u32().and_then(word::field).is_some())
        && coefficients.any(|c| r.as_prime_field_element(c).is_none())
}

/// The basis by the arithmetic of K, where the length of an element's text stands for its size.
fn directly<R: PrincipalIdealDomain>(
    task: &Task<R>,
    budget: usize,
) -> Result<Option<Vec<Polynomial<R>>>> {
    let price = |r: &R, factor: &R::Element, row: &[R::Element]| {
        let length = r.format(factor).len() + r.format(&row[row.len() - 1]).len();
        row.len() * (1 + length * length.isqrt() / 16)
    };
    task.within_budget(|mut input| {
        let mut reducer = Hermite::new(task.ring.coefficients().clone());
        reducer.budget = Some(Budget { left: budget, allowance: 0, price });
        input.plan.budget = budget;
        Ok(task.unpack(driver::run(&mut reducer, input, Goal::Basis)?))
    })
}

/// The reduced basis over K, unless a leading coefficient vanishes there.
fn image<R: PrincipalIdealDomain>(
    task: &Task<R>,
    model: &PrimeFieldModel<R::Element>,
    members: &[Vec<Term<Terms>>],
) -> Result<Option<Vec<Polynomial<R>>>> {
    let r = task.ring.coefficients();
    let value = |term: &Term<Terms>| {
        let value = model.value_in(r, &|c| r.prime_field_element(c), &term.coefficient);
        value.unwrap_or_else(|| r.zero())
    };
    let (mut leads, mut entries) = (Vec::<&Term<Terms>>::new(), Vec::new());
    for member in members {
        let (lead, leading) = (&member[0], value(&member[0]));
        let Some(inverse) = r.divide(&r.one(), &leading) else {
            if member.len() > 1 {
                return Ok(None);
            }
            continue;
        };
        let reduces = |other: &&Term<Terms>| {
            other.position == lead.position && divides(&other.monomial, &lead.monomial)
        };
        let is_wanted =
            lead.position >= task.dropped && task.eliminated.iter().all(|&v| lead.monomial[v] == 0);
        if is_wanted && !leads.iter().any(reduces) {
            leads.push(lead);
            for position in 0..task.positions.rank {
                let terms = member.iter().filter(|term| term.position == position);
                let monic = terms.map(|term| (r.mul(&value(term), &inverse), &term.monomial));
                entries.push(task.ring.polynomial(monic)?);
            }
        }
    }
    let mut reduction = Task::new(task.ring, task.positions);
    reduction.known = placed(&FreeModule::new(task.ring, task.positions.rank), &entries, 0);
    reduction.dropped = task.dropped;
    reduction.solve(Goal::Basis).map(Some)
}

impl<'a> Cover<'a> {
    fn of<R: PrincipalIdealDomain>(
        task: &'a Task<R>,
        model: &'a PrimeFieldModel<R::Element>,
    ) -> Option<Self> {
        let (n, mut vectors) = (task.ring.variable_count(), Vec::new());
        for generator in task.known.iter().chain(&task.generators) {
            let mut vector = Vec::new();
            for &(position, f) in generator {
                for (c, m) in f.terms() {
                    let mut monomial = m.to_vec();
                    monomial.resize(n, 0);
                    vector.push(Term { position, monomial, coefficient: model.fraction(c)? });
                }
            }
            vectors.push(vector);
        }
        let after_blocks = task.positions.after_blocks.min(task.ring.block_count());
        Some(Self {
            order: task.ring.order(),
            counts: [n, model.generators().len()],
            positions: Positions { after_blocks, ..task.positions },
            vectors,
            relations: model.relations(),
            word: task.ring.coefficients().characteristic().to_u32().and_then(word::field),
        })
    }

    #[inline(never)]
    fn attempt(&self) -> Result<Attempt<'_>> {
        match self.word {
            Some(k) => self.attempt_over(k),
            None => self.attempt_over(Rationals),
        }
    }

    /// The grevlex basis comes first, and its Hilbert series drives the change of order. Both are
    /// kept for the next turn.
    fn attempt_over<K: Field>(&self, k: K) -> Result<Attempt<'_>> {
        let [n, m] = self.counts;
        let free = FreeModule::new(&PolynomialRing::anonymous(k, n + m), self.positions.rank);
        let order = Order::blocks([(self.order.clone(), n), (Order::GrevLex, m)]);
        let (ring, generators) = (free.ring().with_order(order)?, self.generators(&free)?);
        let mut graded = None;
        Ok(Box::new(move |budget| {
            if graded.is_none() {
                let mut task = Task::new(free.ring(), free.positions());
                (task.generators, task.budget) = (placed(&free, &generators, 0), budget);
                graded = task
                    .within_budget(|input| Ok(task.unpack(task.dispatch(input, Goal::Basis)?)))?
                    .map(|basis| Submodule::from_basis(&free, basis));
            }
            let Some(graded) = &graded else { return Ok(None) };
            let mut task = Task::new(&ring, self.positions);
            (task.generators, task.budget) = (placed(&free, graded.entries(), 0), budget);
            (task.homogenize, task.series) = (true, Some(graded.numerator()?));
            task.within_budget(|input| Ok(self.grouped(&ring, task.dispatch(input, Goal::Basis)?)))
        }))
    }

    /// The entries of the vectors without their denominators, and of the relations.
    fn generators<K: Field>(&self, free: &FreeModule<K>) -> Result<Vec<Polynomial<K>>> {
        let (ring, k, one) = (free.ring(), free.ring().coefficients(), vec![0; self.counts[0]]);
        let times = |x: &[u32], f: &Terms| {
            let image = |c| k.rational(c).unwrap_or_else(|| k.zero());
            ring.polynomial(f.iter().map(|(c, y)| (image(c), [x, y].concat())))
        };
        let mut entries = Vec::new();
        for vector in &self.vectors {
            let denominators = vector.iter().map(|term| times(&one, &term.coefficient[1]));
            let denominators = denominators.collect::<Result<Vec<_>>>()?;
            let common = denominators.iter().try_fold(ring.one(), |common, b| common.lcm(b))?;
            let mut terms = vec![Vec::new(); free.rank()];
            for (term, denominator) in vector.iter().zip(&denominators) {
                let cofactor = common.divide(denominator)?.unwrap_or_else(|| ring.zero());
                let cleared =
                    times(&term.monomial, &term.coefficient[0])?.checked_mul(&cofactor)?;
                terms[term.position].extend(cleared.terms().map(|(c, m)| (c.clone(), m.to_vec())));
            }
            for terms in terms {
                entries.push(ring.polynomial(terms)?);
            }
        }
        for relation in self.relations {
            entries.extend(free.diagonal(&times(&one, relation)?));
        }
        Ok(entries)
    }

    /// Collects the terms that differ only in y, which are neighbours.
    fn grouped<K: Field>(
        &self,
        ring: &PolynomialRing<K>,
        Output { table, supports, sources }: Output<K::Element>,
    ) -> Vec<Vec<Term<Terms>>> {
        let ([n, m], k) = (self.counts, ring.coefficients());
        let group = |(support, coefficients): (&Vec<u32>, &Vec<K::Element>)| {
            let mut vector: Vec<Term<Terms>> = Vec::new();
            for (&packed, c) in support.iter().zip(coefficients) {
                let position = table.position(packed);
                let mut monomial: Vec<u32> = table.exponents(packed).take(n + m).collect();
                let term = (k.prime_field_value(c).unwrap_or_default(), monomial.split_off(n));
                match vector.last_mut() {
                    Some(last) if last.position == position && last.monomial == monomial => {
                        last.coefficient.push(term);
                    }
                    _ => vector.push(Term { position, monomial, coefficient: vec![term] }),
                }
            }
            vector
        };
        supports.iter().zip(&sources).map(group).collect()
    }
}
