//! Sorting and searching, in unsigned byte order.

use super::pages;
use uuid::Bytes;

/// Up to this many ids, comparing them is faster than distributing them.
const MAX_COMPARED: usize = 24;
/// More buckets than this no longer fit the first-level cache.
const MAX_DIGIT_BITS: u32 = 11;
/// Up to this many ids, time counts for more than memory.
const MAX_UNSPLIT: usize = 1 << 20;

fn key(id: &Bytes) -> u128 {
    u128::from_be_bytes(*id)
}

/// A radix sort, nearly twice as fast as the standard one. It borrows as much memory again, or
/// a third of that for many ids, and leaves the work to the standard sort where there is none.
pub fn sort(ids: &mut [Bytes]) {
    if ids.is_sorted_by_key(key) {
        return;
    }
    let mut spare: Vec<Bytes> = Vec::new();
    let room = ids.len().min(MAX_UNSPLIT).max(ids.len() / 3);
    if spare.try_reserve_exact(room).is_err() {
        return ids.sort_unstable_by_key(key);
    }
    pages::prefer_huge(spare.spare_capacity_mut());
    sort_in_parts(ids, &mut spare);
}

/// Splits `ids` in place, by the first bit that differs, until each part fits into `spare`.
fn sort_in_parts(ids: &mut [Bytes], spare: &mut Vec<Bytes>) {
    if ids.len() <= spare.capacity() {
        spare.clear();
        spare.extend_from_slice(ids);
        return sort_into(spare, ids);
    }
    let Some(bit) = differing_bits(ids).checked_ilog2() else {
        return;
    };
    let (byte, mask) = (15 - bit as usize / 8, 1 << (bit % 8));
    let mut low = 0;
    for next in 0..ids.len() {
        let is_low = ids[next][byte] & mask == 0;
        ids.swap(low, next);
        low += usize::from(is_low);
    }
    sort_in_parts(&mut ids[..low], spare);
    sort_in_parts(&mut ids[low..], spare);
}

fn differing_bits(ids: &[Bytes]) -> u128 {
    let first = key(&ids[0]);
    ids.iter().fold(0, |bits, id| bits | (key(id) ^ first))
}

/// Leaves the ids of `from` in `to`, sorted. Both start with the same ids, fewer than 2^32.
fn sort_into(from: &mut [Bytes], to: &mut [Bytes]) {
    let differing = differing_bits(from);
    if differing == 0 {
        return;
    }
    // The digit starts at the first bit that differs, so a shared timestamp costs no pass.
    let byte = (differing.leading_zeros() as usize / 8).min(8);
    let skipped = differing.leading_zeros() - byte as u32 * 8;
    let bits = (from.len().ilog2() + 1).min(MAX_DIGIT_BITS);
    let digit = |id: &Bytes| {
        let word = u64::from_be_bytes(*id[byte..].first_chunk().expect("8 bytes"));
        (word << skipped >> (64 - bits)) as usize
    };

    let mut ends = vec![0_u32; 1 << bits];
    from.iter().for_each(|id| ends[digit(id)] += 1);
    let (mut total, mut largest) = (0, 0);
    for end in &mut ends {
        largest = largest.max(*end as usize);
        (*end, total) = (total, total + *end);
    }
    for id in &*from {
        let end = &mut ends[digit(id)];
        to[*end as usize] = *id;
        *end += 1;
    }
    if largest <= MAX_COMPARED {
        return insertion_sort(to);
    }

    let mut start = 0;
    for end in ends.into_iter().map(|end| end as usize) {
        let bucket = &mut to[start..end];
        if bucket.len() > MAX_COMPARED {
            // The same stretch each time, so that it stays in the cache.
            let spare = &mut from[..bucket.len()];
            spare.copy_from_slice(bucket);
            sort_into(spare, bucket);
        } else {
            insertion_sort(bucket);
        }
        start = end;
    }
}

/// For ids that are each near their place.
fn insertion_sort(ids: &mut [Bytes]) {
    for next in 1..ids.len() {
        let (id, mut at) = (ids[next], next);
        while at > 0 && key(&ids[at - 1]) > key(&id) {
            ids[at] = ids[at - 1];
            at -= 1;
        }
        ids[at] = id;
    }
}

/// Sorts, moves one of each id to the front, and returns how many those are.
pub fn sort_unique(ids: &mut [Bytes]) -> usize {
    sort(ids);
    let mut kept = 0;
    for next in 0..ids.len() {
        if kept == 0 || ids[next] != ids[kept - 1] {
            ids[kept] = ids[next];
            kept += 1;
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_sort() {
        let scrambled = |i: u128| i.wrapping_mul(0x9e3779b97f4a7c15f39cc0605cedc835);
        let shapes: [&dyn Fn(u128) -> u128; 5] = [
            &scrambled,
            &|i| scrambled(i) >> 120,
            &|i| scrambled(i) >> (i % 128),
            &|i| 1 << (i % 128),
            &|i| !i,
        ];
        for shape in shapes {
            for count in [0, 1, 2, 3, MAX_COMPARED as u128 + 1, 5000, 120_000] {
                let mut ids: Vec<_> = (0..count).map(|i| shape(i).to_be_bytes()).collect();
                let mut expected = ids.clone();
                expected.sort();
                let mut in_parts = ids.clone();
                if count > 0 {
                    sort_in_parts(&mut in_parts, &mut Vec::with_capacity(100));
                }
                assert!(in_parts == expected, "{count} ids in parts");
                sort(&mut ids);
                assert!(ids == expected, "{count} ids");
            }
        }
    }

    #[test]
    fn keeps_one_of_each_in_unsigned_order() {
        let mut ids = [u128::MAX, 256, 1, 1 << 127, 1, 256, 1].map(u128::to_be_bytes);
        let kept = sort_unique(&mut ids);
        assert_eq!(
            ids[..kept],
            [1, 256, 1 << 127, u128::MAX].map(u128::to_be_bytes)
        );
        assert_eq!(sort_unique(&mut []), 0);
    }
}
