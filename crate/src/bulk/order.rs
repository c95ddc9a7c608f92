//! Sorting and searching, in unsigned byte order.

use uuid::Bytes;

/// In place, and in linear time for ids that are already in order.
pub fn sort(ids: &mut [Bytes]) {
    ids.sort_unstable_by_key(|id| u128::from_be_bytes(*id));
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
