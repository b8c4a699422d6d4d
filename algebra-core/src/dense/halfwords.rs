//! The schoolbook product modulo p < 2¹⁶, sixteen terms to an instruction.
//!
//! Residues of least absolute value fit in 16 bits, and a sum of two products in 32. Two sums are
//! kept for each coefficient: one modulo 2³², and one of the high halves.

use super::rows::{Multiplier, fold};
use super::vectorized;

/// The number of coefficients computed side by side.
const BLOCK: usize = 32;

/// Whether the processor has the instruction, and the sums cannot overflow.
pub(super) fn applies(p: u32, a: &[u32], b: &[u32]) -> bool {
    #[cfg(target_arch = "x86_64")]
    let vectors = is_x86_feature_detected!("avx2");
    #[cfg(not(target_arch = "x86_64"))]
    let vectors = false;
    vectors && p >> 16 == 0 && a.len().min(b.len()) >> 15 == 0
}

/// The product modulo p.
pub(super) fn product(p: u32, a: &[u32], b: &[u32]) -> Vec<u32> {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let half = move |c: u32| (if c > p / 2 { c.wrapping_sub(p) } else { c }) & 0xffff;
    let (mut pairs, length) = (vec![0; a.len().div_ceil(2)], a.len() + b.len() - 1);
    // Entry BLOCK + j holds b[j] and b[j − 1].
    let mut windows = vec![0; b.len() + 2 * BLOCK + 2];
    let mut product = vec![[0; BLOCK]; length.div_ceil(BLOCK)];
    let [one, carry] = [1, (1 << 16) % p].map(|c| Multiplier::new(c, p));
    let offset = (1u32 << 30).next_multiple_of(p);
    vectorized(
        #[inline(always)]
        || {
            for i in 0..a.len() / 2 {
                pairs[i] = half(a[2 * i]) | half(a[2 * i + 1]) << 16;
            }
            if a.len() % 2 == 1 {
                pairs[a.len() / 2] = half(a[a.len() - 1]);
            }
            let inner = &mut windows[BLOCK..][..=b.len()];
            (inner[0], inner[b.len()]) = (half(b[0]), half(b[b.len() - 1]) << 16);
            for j in 1..b.len() {
                inner[j] = half(b[j]) | half(b[j - 1]) << 16;
            }
            for (start, residues) in (0usize..).step_by(BLOCK).zip(&mut product) {
                let first = start.saturating_sub(b.len()).div_ceil(2);
                let end = pairs.len().min((start + BLOCK) / 2);
                let reach = &windows[start + BLOCK + 2 - 2 * end..start + 2 * BLOCK - 2 * first];
                let [low, high] = block(&pairs[first..end], reach);
                for i in 0..BLOCK {
                    let rest = one.times(low[i].wrapping_sub(high[i] << 16) as u32, p);
                    residues[i] =
                        fold(rest + carry.times(offset.wrapping_add_signed(high[i]), p), p);
                }
            }
        },
    );
    let mut product = product.into_flattened();
    product.truncate(length);
    product
}

type Sums = [[i32; BLOCK]; 2];

/// Multiplies the last pair by the first `BLOCK` windows, and each earlier one by those two further.
#[allow(unsafe_code)]
fn block(pairs: &[u32], windows: &[u32]) -> Sums {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        use std::arch::x86_64::*;
        #[target_feature(enable = "avx2")]
        fn kernel(pairs: &[u32], windows: &[u32]) -> Sums {
            let [mut low, mut high] = [[_mm256_setzero_si256(); BLOCK / 8]; 2];
            for i in 0..pairs.len() {
                let pair = _mm256_set1_epi32(pairs[pairs.len() - 1 - i] as i32);
                let windows = &windows[2 * i..2 * i + BLOCK];
                for j in 0..BLOCK / 8 {
                    // SAFETY: the slice has eight entries from this place on.
                    let window = unsafe { _mm256_loadu_si256(windows[8 * j..].as_ptr().cast()) };
                    let sum = _mm256_madd_epi16(pair, window);
                    low[j] = _mm256_add_epi32(low[j], sum);
                    high[j] = _mm256_add_epi32(high[j], _mm256_srai_epi32::<16>(sum));
                }
            }
            // SAFETY: both types are plain integers, of the same size.
            unsafe { std::mem::transmute([low, high]) }
        }
        // SAFETY: the processor has AVX2.
        return unsafe { kernel(pairs, windows) };
    }
    portable(pairs, windows)
}

fn portable(pairs: &[u32], windows: &[u32]) -> Sums {
    let product = |a: u32, b: u32| i32::from(a as i16) * i32::from(b as i16);
    let [mut low, mut high] = [[0i32; BLOCK]; 2];
    for (i, &pair) in pairs.iter().rev().enumerate() {
        for (j, &window) in windows[2 * i..][..BLOCK].iter().enumerate() {
            let sum = product(pair, window) + product(pair >> 16, window >> 16);
            (low[j], high[j]) = (low[j].wrapping_add(sum), high[j] + (sum >> 16));
        }
    }
    [low, high]
}

#[cfg(test)]
mod tests {
    #[test]
    fn both_kernels_agree() {
        let mut rng = crate::Rng::new(3);
        let words: Vec<_> = (0..200).map(|_| rng.word() as u32 | 1).collect();
        assert_eq!(super::block(&words[..50], &words), super::portable(&words[..50], &words));
    }
}
