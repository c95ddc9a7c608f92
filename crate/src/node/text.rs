//! Ids to strings and back.

use super::call::{Call, Reply};
use crate::fault::{Fault, Result};
use crate::hex::{Fastest, Hex};
use crate::{builder, random};
use uuid::Bytes;

#[inline]
pub fn hyphenated(call: Call, id: &Bytes, upper: bool) -> Reply {
    let mut text = [0; 36];
    Fastest::write_hyphenated(id, upper, &mut text);
    call.string(&text)
}

pub fn simple(call: Call, id: &Bytes, upper: bool) -> Reply {
    let mut text = [0; 32];
    Fastest::write_simple(id, upper, &mut text);
    call.string(&text)
}

/// Ids to be cut apart in JavaScript. A cut string keeps the whole alive, which limits them to ten.
pub fn v4_texts(call: Call) -> Result<Reply> {
    let mut texts = [[0; 36]; 10];
    for text in &mut texts {
        Fastest::write_hyphenated(builder::v4(random::block()?).as_bytes(), false, text);
    }
    Ok(call.string(texts.as_flattened()))
}

/// Reads the argument: 32 hex digits, with or without the four hyphens.
#[inline]
pub fn read_digits(call: Call, out: &mut Bytes) -> Result<()> {
    let mut buffer = [0; 48];
    let text = call.narrowed(&mut buffer)?;
    let is_id = match text.try_into() {
        Ok(hyphenated) => Fastest::read_hyphenated(hyphenated, out),
        Err(_) => text
            .try_into()
            .is_ok_and(|simple| Fastest::read_simple(simple, out)),
    };
    is_id.then_some(()).ok_or(Fault::Unreadable)
}
