//! Ids that are the hash of a name. The namespace comes in `id`.

use super::{MAX_UNITS, Scratch};
use crate::builder;
use crate::fault::{Fault, Result};
use crate::name::NameHash;
use uuid::Uuid;

fn hash(s: &Scratch, name: &[u8]) -> Uuid {
    let version = s.version.get().and_then(builder::version);
    NameHash::ALL[s.hash as usize].build(version.expect("a version"), s.id(), name)
}

pub fn hash_short_name(s: &mut Scratch) -> Result<()> {
    s.set_id(hash(s, s.text()));
    Ok(())
}

pub fn hash_long_name(s: &mut Scratch, name: &[u8], _: &mut [u8]) -> Result<()> {
    s.set_id(hash(s, name));
    Ok(())
}

/// A lone surrogate has no UTF-8, and is `Unreadable`.
pub fn hash_text_name(s: &mut Scratch, name: &[u16]) -> Result<()> {
    let utf8 = s.text.first_chunk_mut::<{ 3 * MAX_UNITS }>().expect("room");
    let mut all_bits = 0;
    for (byte, &unit) in utf8.iter_mut().zip(name) {
        *byte = unit as u8;
        all_bits |= unit;
    }
    let mut length = name.len();
    if all_bits >= 0x80 {
        length = 0;
        for character in char::decode_utf16(name.iter().copied()) {
            let character = character.or(Err(Fault::Unreadable))?;
            length += character.encode_utf8(&mut utf8[length..]).len();
        }
    }
    s.text_length = length as u32;
    hash_short_name(s)
}
