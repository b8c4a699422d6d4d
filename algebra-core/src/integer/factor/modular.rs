//! Arithmetic modulo an odd number, in Montgomery's form (1985) while it has few words.

use num_bigint::BigInt;

use crate::Integer;

/// The ring ℤ/n, as far as the search for a divisor of n needs it.
pub trait Modular {
    type Residue: Clone;

    fn modulus(&self) -> &Integer;
    fn residue(&self, a: &Integer) -> Self::Residue;
    fn add(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn sub(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn mul(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    /// The greatest common divisor of a and the modulus.
    fn gcd(&self, a: &Self::Residue) -> Integer;
}

/// Residues as integers between −n and n.
pub struct Plain(pub Integer);

impl Modular for Plain {
    type Residue = Integer;

    fn modulus(&self) -> &Integer {
        &self.0
    }
    fn residue(&self, a: &Integer) -> Integer {
        a % &self.0
    }
    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        (a + b) % &self.0
    }
    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        (a - b) % &self.0
    }
    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        a * b % &self.0
    }
    fn gcd(&self, a: &Integer) -> Integer {
        a.gcd(&self.0)
    }
}

/// The residue a is held as the N words of a·2⁶⁴ᴺ modulo n, lowest first.
pub struct Montgomery<const N: usize> {
    modulus: Integer,
    words: [u64; N],
    /// −1/n modulo 2⁶⁴.
    inverse: u64,
}

impl<const N: usize> Montgomery<N> {
    /// For an odd n > 0 of at most N words.
    pub fn new(n: &Integer) -> Self {
        let words = to_words::<N>(n);
        // Each step of Newton's iteration doubles the number of correct bits.
        let step = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(words[0].wrapping_mul(x)));
        Self { modulus: n.clone(), words, inverse: (0..6).fold(1, step).wrapping_neg() }
    }

    /// The least residue of a + carry·2⁶⁴ᴺ, which is below 2n.
    #[inline]
    fn reduce(&self, a: [u64; N], carry: bool) -> [u64; N] {
        let (difference, borrow) = chain(&a, &self.words, u64::borrowing_sub);
        if borrow && !carry { a } else { difference }
    }
}

fn to_words<const N: usize>(a: &Integer) -> [u64; N] {
    let a = BigInt::from(a);
    let mut digits = a.iter_u64_digits();
    std::array::from_fn(|_| digits.next().unwrap_or(0))
}

/// Adds or subtracts word by word, and returns the last carry.
#[inline]
fn chain<const N: usize>(
    a: &[u64; N],
    b: &[u64; N],
    step: impl Fn(u64, u64, bool) -> (u64, bool),
) -> ([u64; N], bool) {
    let (mut result, mut carry) = ([0; N], false);
    for i in 0..N {
        (result[i], carry) = step(a[i], b[i], carry);
    }
    (result, carry)
}

impl<const N: usize> Modular for Montgomery<N> {
    type Residue = [u64; N];

    fn modulus(&self) -> &Integer {
        &self.modulus
    }

    fn residue(&self, a: &Integer) -> [u64; N] {
        to_words(&(a << (64 * N as u64)).modulo(&self.modulus))
    }

    #[inline]
    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (sum, carry) = chain(a, b, u64::carrying_add);
        self.reduce(sum, carry)
    }

    #[inline]
    fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (difference, borrow) = chain(a, b, u64::borrowing_sub);
        chain(&difference, &if borrow { self.words } else { [0; N] }, u64::carrying_add).0
    }

    /// Each round adds a·bᵢ and the multiple of n that clears the lowest word, then drops that.
    #[inline]
    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (mut sum, mut top) = ([0u64; N], false);
        for &factor in b {
            let (low, mut carry) = a[0].carrying_mul(factor, sum[0]);
            let multiple = low.wrapping_mul(self.inverse);
            let mut spill = self.words[0].carrying_mul(multiple, low).1;
            for j in 1..N {
                let word;
                (word, carry) = a[j].carrying_mul_add(factor, sum[j], carry);
                (sum[j - 1], spill) = self.words[j].carrying_mul_add(multiple, word, spill);
            }
            (sum[N - 1], top) = carry.carrying_add(spill, top);
        }
        self.reduce(sum, top)
    }

    fn gcd(&self, a: &[u64; N]) -> Integer {
        a.iter().rev().fold(Integer::ZERO, |n, &w| (&n << 64) + Integer::from(w)).gcd(&self.modulus)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rng;

    #[test]
    fn agrees_with_integers_when_the_modulus_fills_its_words() {
        let n = Integer::from(2).pow(192) - Integer::from(3);
        let (ring, mut rng) = (Montgomery::<3>::new(&n), Rng::new(1));
        for _ in 0..200 {
            let [a, b] = [(); 2].map(|()| Integer::from(rng.word()).pow(4));
            let (x, y) = (ring.residue(&a), ring.residue(&b));
            assert_eq!(ring.add(&x, &y), ring.residue(&(&a + &b)));
            assert_eq!(ring.sub(&x, &y), ring.residue(&(&a - &b)));
            assert_eq!(ring.mul(&x, &y), ring.residue(&(&a * &b)));
        }
    }
}
