//! The schoolbook product modulo p < 2¹⁶, sixteen terms to an instruction.
//!
//! Residues of least absolute value fit in 16 bits, and a sum of two products in 32. Two sums are
//! kept for each coefficient: one modulo 2³², and one of the high halves.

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

/// Numbers congruent to the coefficients of the product.
pub(super) fn product(p: u32, a: &[u32], b: &[u32]) -> Vec<u64> {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let half = |c: u32| (if c > p / 2 { c.wrapping_sub(p) } else { c }) & 0xffff;
    let pairs: Vec<u32> =
        a.chunks(2).map(|c| half(c[0]) | c.get(1).map_or(0, |&c| half(c) << 16)).collect();
    // Entry BLOCK + j holds b[j] and b[j − 1].
    let mut windows = vec![0; b.len() + 2 * BLOCK + 2];
    for j in 0..b.len() {
        windows[BLOCK + j] = half(b[j]);
    }
    for j in 0..b.len() {
        windows[BLOCK + j + 1] |= half(b[j]) << 16;
    }
    let (length, offset) = (a.len() + b.len() - 1, i64::from(p) << 45);
    let mut sums = Vec::with_capacity(length + BLOCK);
    for start in (0..length).step_by(BLOCK) {
        let first = start.saturating_sub(b.len()).div_ceil(2);
        let end = pairs.len().min((start + BLOCK) / 2);
        let reach = &windows[start + BLOCK + 2 - 2 * end..start + 2 * BLOCK - 2 * first];
        let [low, high] = block(&pairs[first..end], reach);
        sums.extend_from_slice(&std::array::from_fn::<_, BLOCK, _>(|i| {
            let rest = low[i].wrapping_sub(high[i] << 16) as u32;
            ((i64::from(high[i]) << 16) + i64::from(rest) + offset) as u64
        }));
    }
    sums.truncate(length);
    sums
}

type Sums = [[i32; BLOCK]; 2];

/// Multiplies the last pair by the first `BLOCK` windows, and each earlier one by those two further.
#[allow(unsafe_code)]
fn block(pairs: &[u32], windows: &[u32]) -> Sums {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        use std::arch::x86_64::*;
        #[target_feature(enable = "avx2")]
        fn vectorized(pairs: &[u32], windows: &[u32]) -> Sums {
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
        return unsafe { vectorized(pairs, windows) };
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
