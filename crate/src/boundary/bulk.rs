//! Work on packed ids.

use super::scratch::{Maybe, Scratch};
use crate::bulk::{generate, order};
use crate::fault::Result;
use crate::random;
use uuid::Bytes;

pub fn packed(ids: &mut [u8]) -> &mut [Bytes] {
    ids.as_chunks_mut().0
}

pub fn fill_random(_: &mut Scratch, _: &[u8], bytes: &mut [u8]) -> Result<()> {
    random::fill(bytes)
}

pub fn fill_ids(s: &mut Scratch, _: &[u8], ids: &mut [u8]) -> Result<()> {
    let may_be_cloned = s.is_unpooled.get();
    match s.version.get() {
        Some(4) => generate::fill_v4(packed(ids)),
        Some(7) => generate::fill_v7(packed(ids), may_be_cloned),
        _ => generate::fill_gregorian(packed(ids), s.gregorian(), may_be_cloned),
    }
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
