//! Work on packed ids.

use super::name;
use super::scratch::{Maybe, Scratch};
use crate::bulk::{generate, order};
use crate::fault::{Fault, Result};
use crate::random;
use uuid::Bytes;

pub fn packed(ids: &mut [u8]) -> &mut [Bytes] {
    ids.as_chunks_mut().0
}

pub fn fill_random(_: &mut Scratch, _: &[u8], bytes: &mut [u8]) -> Result<()> {
    random::fill(bytes)
}

pub fn fill_ids(s: &mut Scratch, _: &[u8], ids: &mut [u8]) -> Result<()> {
    match s.version.get() {
        Some(4) => generate::fill_v4(packed(ids)),
        Some(7) => generate::fill_v7(packed(ids)),
        _ => generate::fill_gregorian(packed(ids), s.gregorian()),
    }
}

/// `names` has a NUL between each two. If a name has one inside, they are `Unreadable`.
pub fn hash_joined_names(s: &mut Scratch, names: &[u8], ids: &mut [u8]) -> Result<()> {
    let (mut start, mut ends) = (0, memchr::memchr_iter(0, names).chain([names.len()]));
    for (id, end) in packed(ids).iter_mut().zip(&mut ends) {
        *id = name::hash(s, &names[start..end]).into_bytes();
        start = end + 1;
    }
    ends.next().map_or(Ok(()), |_| Err(Fault::Unreadable))
}

pub fn sort_ids(_: &mut Scratch, _: &[u8], ids: &mut [u8]) -> Result<()> {
    order::sort(packed(ids));
    Ok(())
}

pub fn sort_unique_ids(s: &mut Scratch, _: &[u8], ids: &mut [u8]) -> Result<()> {
    s.ids_done = order::sort_unique(packed(ids)) as u32;
    Ok(())
}

pub fn index_of_id(s: &mut Scratch, ids: &[u8], _: &mut [u8]) -> Result<()> {
    let index = ids.as_chunks().0.iter().position(|each| *each == s.id);
    s.found_at = Maybe::new(index.map(|index| index as u32));
    Ok(())
}
