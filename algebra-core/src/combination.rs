//! Linear combinations of dense rows modulo a prime p < 2³¹, with delayed reduction.

/// Adds each factor times its row to `sums`, modulo p. Here `wrap` is 2³² mod p.
#[allow(unsafe_code)]
pub(crate) fn accumulate(wrap: u32, sums: &mut [u64], terms: &[(&u32, &[u32])]) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn vectorized(wrap: u32, sums: &mut [u64], terms: &[(&u32, &[u32])]) {
            portable(wrap, sums, terms);
        }
        // SAFETY: the processor has AVX2.
        return unsafe { vectorized(wrap, sums, terms) };
    }
    portable(wrap, sums, terms);
}

/// Folding the high half of a sum brings it below 2⁶³, which leaves room for two products.
#[inline(always)]
fn portable(wrap: u32, sums: &mut [u64], terms: &[(&u32, &[u32])]) {
    let product = |a: u32, b: u32| u64::from(a) * u64::from(b);
    let fold = |sum: u64| (sum & 0xffff_ffff) + product((sum >> 32) as u32, wrap);
    for pair in terms.chunks(2) {
        let ((&a, first), (&b, second)) = (pair[0], pair.get(1).copied().unwrap_or((&0, &[])));
        for ((sum, &x), &y) in sums.iter_mut().zip(first).zip(second) {
            *sum = fold(*sum) + product(a, x) + product(b, y);
        }
        let (c, longer) = if first.len() > second.len() { (a, first) } else { (b, second) };
        for (sum, &x) in sums.iter_mut().zip(longer).skip(first.len().min(second.len())) {
            *sum = fold(*sum) + product(c, x);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_kernels_agree_with_exact_sums() {
        for p in [3u32, 1_431_655_777, (1 << 31) - 1] {
            let (largest, row) = (p - 1, [p - 1; 40]);
            let terms: Vec<_> = (0..=40).map(|length| (&largest, &row[..length])).collect();
            let (mut fast, mut slow, wrap) =
                ([0; 40], [0; 40], ((1u64 << 32) % u64::from(p)) as u32);
            accumulate(wrap, &mut fast, &terms);
            portable(wrap, &mut slow, &terms);
            assert_eq!(fast, slow);
            assert_eq!(
                fast.map(|n| n % u64::from(p)),
                std::array::from_fn(|i| (40 - i as u64) % u64::from(p))
            );
        }
    }
}
