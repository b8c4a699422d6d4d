//! The inner loop for a panel over a word-size prime field: a strip of the dense rows stays in
//! registers while all the pivots are added to it.

use std::arch::x86_64::*;
use std::mem::transmute;

use algebra_core::internal::LANES;

use super::kernel::Column;
use super::panels::{HEIGHT, STRIP, Strip, Summand};

/// For each mask, how many of its bits lie below each one that is set; all ones at the others.
static RANKS: [[u32; STRIP]; 256] = {
    let (mut ranks, mut i) = ([[u32::MAX; STRIP]; 256], 0);
    while i < 256 * STRIP {
        let (mask, bit) = (i / STRIP, i % STRIP);
        if mask >> bit & 1 == 1 {
            ranks[mask][bit] = (mask % (1 << bit)).count_ones();
        }
        i += 1;
    }
    ranks
};

/// Has the cache line of an item fetched, which need not exist.
#[inline]
#[target_feature(enable = "sse")]
fn fetch<T>(items: &[T], index: usize) {
    _mm_prefetch::<_MM_HINT_T0>(items.as_ptr().wrapping_add(index).cast());
}

/// Takes the first values, and puts them at the bits of the mask, with 0 between.
#[inline]
#[target_feature(enable = "avx2,popcnt")]
fn spread(mask: u8, values: &mut &[u32]) -> [u32; STRIP] {
    // SAFETY: both types are 32 bytes of plain integers.
    let vector = |words| unsafe { transmute::<[u32; STRIP], __m256i>(words) };
    let next = match values.first_chunk() {
        Some(&chunk) => vector(chunk),
        None => vector(padded(values)),
    };
    fetch(values, 48);
    *values = &values[mask.count_ones() as usize..];
    let ranks = vector(RANKS[usize::from(mask)]);
    let moved = _mm256_permutevar8x32_epi32(next, ranks);
    // SAFETY: as above.
    unsafe { transmute::<__m256i, _>(_mm256_andnot_si256(_mm256_srai_epi32::<31>(ranks), moved)) }
}

#[cold]
fn padded(values: &[u32]) -> [u32; STRIP] {
    std::array::from_fn(|i| values.get(i).copied().unwrap_or(0))
}

/// An expression for each column of a strip, written out so that nothing is indexed at run time.
macro_rules! each {
    ($i:ident => $value:expr) => { each!($i => $value; 0 1 2 3 4 5 6 7) };
    ($i:ident => $value:expr; $($n:literal)*) => { [$({ let $i: usize = $n; $value }),*] };
}

macro_rules! kernel {
    (
        $name:ident, $features:literal, $vector:ty, $long:ident, $short:ident,
        $add:ident, $mul:ident, $sub:ident, $min:ident
    ) => {
        /// Adds the summands. With a ceiling p·2³², two products and a sum below it fit in a word,
        /// and their sum is below twice the ceiling.
        #[target_feature(enable = $features)]
        pub(super) fn $name(
            ceiling: Option<u64>,
            dense: &mut [Column],
            strips: &[Strip],
            summands: &[Summand<u32, [u32; LANES]>],
        ) {
            const PARTS: usize = size_of::<Column>() / size_of::<$vector>();
            fn parts(column: &mut Column) -> &mut [$vector; PARTS] {
                // SAFETY: both types are 64 bytes of plain integers, and a column is aligned to 64.
                unsafe { &mut *std::ptr::from_mut(column).cast() }
            }
            let mut pivots = [([$long(0); PARTS], 0, &[][..]); HEIGHT];
            for (pivot, Summand { factors, place, values, .. }) in pivots.iter_mut().zip(summands) {
                *pivot = (*parts(&mut Column(factors.map(u64::from))), *place, *values);
                (0..3).for_each(|line| fetch(values, 16 * line));
            }
            let pivots = &mut pivots[..summands.len()];
            let (mut rows, mut owners) = ([[0; STRIP]; HEIGHT + 1], [0; HEIGHT + 1]);
            for (index, Strip { columns, masks }) in strips.iter().enumerate() {
                fetch(strips, index + 10);
                if let Some(later) = strips.get(index + 2) {
                    each!(i => fetch(dense, later.columns[i] as usize));
                }
                let mut count = 0;
                for (owner, (_, place, values)) in pivots.iter_mut().enumerate() {
                    let mask = masks[*place % HEIGHT];
                    (rows[count], owners[count]) = (spread(mask, values), owner);
                    count += usize::from(mask != 0);
                }
                rows[count] = [0; STRIP];
                let (rows, owners) = (rows[..=count].as_chunks().0, owners.as_chunks().0);
                for part in 0..PARTS {
                    let mut sums = each!(i => parts(&mut dense[columns[i] as usize])[part]);
                    for ([a, b], &[first, second]) in rows.iter().zip(owners) {
                        let (f, g) = (pivots[first].0[part], pivots[second].0[part]);
                        sums = each!(i => $add(sums[i], $mul(f, $short(a[i] as i32))));
                        sums = each!(i => $add(sums[i], $mul(g, $short(b[i] as i32))));
                        if let Some(ceiling) = ceiling {
                            sums = each!(i => $min(sums[i], $sub(sums[i], $long(ceiling as i64))));
                        }
                    }
                    // Of a column that is repeated, the first copy has the sum.
                    each!(i => parts(&mut dense[columns[7 - i] as usize])[part] = sums[7 - i]);
                }
            }
        }
    };
}

kernel! {
    avx2, "avx2,popcnt", __m256i, _mm256_set1_epi64x, _mm256_set1_epi32,
    _mm256_add_epi64, _mm256_mul_epu32, _mm256_sub_epi32, _mm256_min_epu32
}
kernel! {
    avx512, "avx512f,popcnt", __m512i, _mm512_set1_epi64, _mm512_set1_epi32,
    _mm512_add_epi64, _mm512_mul_epu32, _mm512_sub_epi32, _mm512_min_epu32
}
