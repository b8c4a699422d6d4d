//! Unions of sets of 256 bits.

/// The union of some sets.
#[allow(unsafe_code)]
#[inline(always)]
pub fn union<'a>(sets: impl Iterator<Item = &'a [u64; 4]>) -> [u64; 4] {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        return unsafe { vectorized(sets) };
    }
    portable(sets)
}

fn portable<'a>(sets: impl Iterator<Item = &'a [u64; 4]>) -> [u64; 4] {
    sets.fold([0; 4], |union, set| std::array::from_fn(|i| union[i] | set[i]))
}

/// Below its highest level of optimization, the compiler does not join four words by itself.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn vectorized<'a>(sets: impl Iterator<Item = &'a [u64; 4]>) -> [u64; 4] {
    use std::arch::x86_64::{
        _mm256_extract_epi64 as word, _mm256_or_si256, _mm256_setr_epi64x, _mm256_setzero_si256,
    };

    let mut union = _mm256_setzero_si256();
    for &[a, b, c, d] in sets {
        union = _mm256_or_si256(union, _mm256_setr_epi64x(a as i64, b as i64, c as i64, d as i64));
    }
    [word::<0>(union), word::<1>(union), word::<2>(union), word::<3>(union)].map(|word| word as u64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rng;

    #[test]
    fn both_kernels_agree() {
        let rng = &mut Rng::new(1);
        let sets = [(); 40].map(|()| [(); 4].map(|()| 1 << rng.below(64)));
        assert_eq!(union([[1, 0, 4, 1 << 63], [2, 0, 4, 1]].iter()), [3, 0, 4, 1 << 63 | 1]);
        for count in 0..=sets.len() {
            assert_eq!(union(sets[..count].iter()), portable(sets[..count].iter()));
        }
    }
}
