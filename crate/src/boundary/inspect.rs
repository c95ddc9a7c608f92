//! What the bits of an id say.

use super::scratch::{Maybe, Scratch};
use crate::builder::VARIANTS;
use crate::fault::Result;
use crate::inspect;

pub fn classify(s: &mut Scratch) -> Result<()> {
    let id = s.id();
    let variant = VARIANTS.iter().position(|&each| each == id.get_variant());
    s.variant = variant.expect("one of four variants") as u32;
    s.version_bits = id.get_version_num() as u32;
    s.version = Maybe::new(id.get_version().map(|_| s.version_bits));
    Ok(())
}

/// Leaves the time, the identity and the local id, or for each, that the id has none.
pub fn unpack(s: &mut Scratch) -> Result<()> {
    let id = s.id();
    match inspect::time(id) {
        Some(time) => s.set_time(time),
        None => s.millis = f64::NAN,
    }
    s.set_identity(inspect::identity(id));
    let local_id = inspect::local_id(id);
    s.domain = Maybe::new(local_id.map(|local_id| local_id.domain));
    s.local_id = local_id.map_or(0, |local_id| local_id.value);
    Ok(())
}

pub fn check_strict(s: &mut Scratch) -> Result<()> {
    inspect::check_strict(s.id(), s.version.get())
}
