//! Critical pairs, and the criteria that discard them.
//!
//! The criteria are Gebauer and Möller's (1988), applied to leading terms with their coefficients
//! as in Möller (1988). They give a weak basis. The gcd pairs of Kandri-Rody and Kapur (1988) make
//! it strong.

use algebra_poly::packed::{Key, Monomial};
use smallvec::SmallVec;

use super::basis::Basis;

/// Divisibility among the leading coefficients of vectors, given by their indices.
pub(super) trait Leading {
    fn is_unit(&self, i: usize) -> bool;
    fn divides(&self, i: usize, j: usize) -> bool;
    /// Whether the coefficient of k divides the least common multiple of those of i and j.
    fn divides_lcm(&self, k: usize, i: usize, j: usize) -> bool;
    fn coprime(&self, i: usize, j: usize) -> bool;
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// A generator that is not yet in the basis; both indices are its own.
    Generator,
    Syzygy,
    Gcd,
}

#[derive(Clone, Copy)]
struct Pair {
    sugar: u64,
    lcm: Monomial,
    key: Key,
    i: usize,
    j: usize,
    kind: Kind,
}

/// Indices of vectors. Most runs are small, and then these need no allocation.
type Indices = SmallVec<[usize; 32]>;

/// The work of one matrix: multiples of vectors, each given by its lead and the vector's index.
pub(super) struct Selection {
    pub sugar: u64,
    pub multiples: Vec<(Monomial, usize)>,
    pub generators: Vec<usize>,
}

/// The pairs that wait.
#[derive(Default)]
pub(super) struct Pairs(Vec<Pair>);

impl Pairs {
    pub fn add_generator(&mut self, basis: &mut Basis, index: usize) {
        let lcm = basis.lead(index);
        let sugar = basis.degree(lcm) + basis.elements[index].ecart;
        let key = basis.table.divisibility_key(lcm);
        self.0.push(Pair { sugar, lcm, key, i: index, j: index, kind: Kind::Generator });
    }

    /// Takes the pairs of least sugar.
    pub fn select(&mut self, basis: &Basis, leading: Option<&dyn Leading>) -> Option<Selection> {
        let sugar = self.0.iter().map(|pair| pair.sugar).min()?;
        let (mut multiples, mut generators) = (Vec::new(), Vec::new());
        for Pair { lcm, i, j, kind, .. } in self.0.extract_if(.., |pair| pair.sugar == sugar) {
            let has_gcd =
                |c: &dyn Leading| basis.divisors(lcm).any(|k| c.divides(k, i) && c.divides(k, j));
            match kind {
                Kind::Generator => generators.push(i),
                Kind::Gcd if leading.is_none_or(has_gcd) => {}
                Kind::Gcd | Kind::Syzygy => multiples.extend([(lcm, i), (lcm, j)]),
            }
        }
        multiples.sort_unstable_by_key(|&(lcm, index)| (lcm, basis.cost(index), index));
        multiples.dedup();
        Some(Selection { sugar, multiples, generators })
    }

    /// Makes the vector h a member of the basis.
    pub fn update(&mut self, basis: &mut Basis, h: usize, leading: Option<&dyn Leading>) {
        self.discard_chains(basis, h, leading);
        let position = basis.table.position(basis.lead(h));
        let partners: Indices =
            basis.members().filter(|&i| basis.table.position(basis.lead(i)) == position).collect();
        for i in minimal_partners(basis, &partners, h, leading) {
            self.add(basis, i, h, Kind::Syzygy);
        }
        if let Some(c) = leading {
            for i in partners.into_iter().filter(|&i| !c.divides(i, h) && !c.divides(h, i)) {
                self.add(basis, i, h, Kind::Gcd);
            }
        }
        basis.retire_multiples(h, leading);
        basis.activate(h);
    }

    fn add(&mut self, basis: &mut Basis, i: usize, j: usize, kind: Kind) {
        let lcm = basis.table.lcm(basis.lead(i), basis.lead(j));
        let sugar = basis.degree(lcm) + basis.elements[i].ecart.max(basis.elements[j].ecart);
        self.0.push(Pair { sugar, lcm, key: basis.table.divisibility_key(lcm), i, j, kind });
    }

    /// Drops each pair (i, j) that follows from the strictly smaller pairs (i, h) and (j, h).
    fn discard_chains(&mut self, basis: &Basis, h: usize, leading: Option<&dyn Leading>) {
        let (table, layout, lead) = (&basis.table, basis.table.layout(), basis.lead(h));
        let lcm = |i, j| layout.bare_lcm(table.words(basis.lead(i)), table.words(basis.lead(j)));
        let smaller =
            |i, j| lcm(i, h).ne(lcm(i, j)) || leading.is_some_and(|c| !c.divides_lcm(j, i, h));
        let divisor = (table.divisibility_key(lead), lead);
        self.0.retain(|&Pair { lcm, key, i, j, kind, .. }| {
            let inside = table.keyed_divides(divisor, (key, lcm)) && kind == Kind::Syzygy;
            !(inside
                && leading.is_none_or(|c| c.divides_lcm(h, i, j))
                && smaller(i, j)
                && smaller(j, i))
        });
    }
}

/// One partner for each minimal least common multiple with h, unless a coprime partner has it.
fn minimal_partners(
    basis: &Basis,
    partners: &[usize],
    h: usize,
    leading: Option<&dyn Leading>,
) -> Indices {
    let layout = basis.table.layout();
    let lead = |i| basis.table.words(basis.lead(i));
    let (coprime, partners): (Indices, Indices) = partners.iter().copied().partition(|&i| {
        let scalar = basis.elements[i].scalar && basis.elements[h].scalar;
        scalar && layout.coprime(lead(i), lead(h)) && leading.is_none_or(|c| c.coprime(i, h))
    });
    let mut lcms = SmallVec::<[u64; 64]>::with_capacity(partners.len() * layout.words());
    partners.iter().for_each(|&i| lcms.extend(layout.bare_lcm(lead(i), lead(h))));
    let lcm = |a: usize| &lcms[a * layout.words()..][..layout.words()];
    let keys: SmallVec<[Key; 32]> = (0..partners.len()).map(|a| layout.key_of(lcm(a))).collect();
    let divides = |(key, monomial): (Key, &[u64]), i: usize, b: usize| {
        layout.may_divide(key, keys[b])
            && layout.divides(monomial, lcm(b))
            && leading.is_none_or(|c| c.divides_lcm(i, partners[b], h))
    };
    let precedes = |a: usize, b: usize| divides((keys[a], lcm(a)), partners[a], b);
    let mut minimal = Indices::new();
    for a in 0..partners.len() {
        if !minimal.iter().any(|&b| precedes(b, a)) {
            minimal.retain(|&mut b| !precedes(a, b));
            minimal.push(a);
        }
    }
    // Coprime partners are not compared with each other, which would take cubic time in all.
    let mut multiple = SmallVec::<[u64; 8]>::new();
    for i in coprime {
        if minimal.is_empty() {
            break;
        }
        multiple.clear();
        multiple.extend(layout.bare_lcm(lead(i), lead(h)));
        let key = layout.key_of(&multiple);
        minimal.retain(|&mut b| !divides((key, &multiple), i, b));
    }
    minimal.into_iter().map(|a| partners[a]).collect()
}
