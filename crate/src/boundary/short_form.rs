//! The short forms. JavaScript holds each by a `handle`.

use super::Scratch;
use super::text::narrowed;
use crate::exclusive::Local;
use crate::fault::{Fault, Result};
use crate::short_form::{Shape, ShortForm};
use slab::Slab;

thread_local! {
    static SHORT_FORMS: Local<Slab<ShortForm>> = const { Local::new(Slab::new()) };
}

#[inline]
fn with_all<T>(action: impl FnOnce(&mut Slab<ShortForm>) -> T) -> T {
    SHORT_FORMS.with(|all| all.with(action))
}

pub fn with_short_form<T>(handle: u32, action: impl FnOnce(&ShortForm) -> T) -> T {
    with_all(|all| action(&all[handle as usize]))
}

/// Leaves the handle, and the width in `text_length`.
pub fn short_form_create(s: &mut Scratch, alphabet: &[u16]) -> Result<()> {
    let short_form = ShortForm::new(
        narrowed(alphabet, &mut s.text),
        Shape::ALL[s.shape as usize],
    );
    s.text_length = short_form.width() as u32;
    s.handle = with_all(|all| all.insert(short_form)) as u32;
    Ok(())
}

pub fn short_form_drop(s: &mut Scratch) -> Result<()> {
    with_all(|all| all.remove(s.handle as usize));
    Ok(())
}

/// Writes the id after the first `prefix_length` bytes of `prefix`.
pub fn short_form_write(s: &mut Scratch) -> Result<&[u8]> {
    let (id, start) = (u128::from_be_bytes(s.id), s.prefix_length as usize);
    s.text[..s.prefix.len()].copy_from_slice(&s.prefix);
    let length = with_all(|all| all[s.handle as usize].write(id, &mut s.text[start..]));
    Ok(&s.text[..start + length])
}

/// Reads an id after the first `prefix_length` bytes of `prefix`.
pub fn short_form_read(s: &mut Scratch, text: &[u16]) -> Result<()> {
    let prefix = &s.prefix[..s.prefix_length as usize];
    let (head, digits) = text
        .split_at_checked(prefix.len())
        .ok_or(Fault::Unreadable)?;
    if head
        .iter()
        .zip(prefix)
        .any(|(&unit, &byte)| unit != byte.into())
    {
        return Err(Fault::Unreadable);
    }
    let digits = narrowed(digits, &mut s.text);
    let id = with_all(|all| all[s.handle as usize].read(digits));
    s.id = id.ok_or(Fault::Unreadable)?.to_be_bytes();
    Ok(())
}
