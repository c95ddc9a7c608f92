//! One id to text and back.

use super::Scratch;
use crate::fault::{Fault, Result};
use crate::format::Format;
use uuid::Bytes;

#[inline]
fn write(s: &mut Scratch, format: Format, upper: bool) -> &[u8] {
    let text = &mut s.text[..format.length()];
    format.write(&s.id, upper, text);
    text
}

/// The usual case of [`format_as_string`], with nothing to choose.
#[inline]
pub fn hyphenated(s: &mut Scratch) -> Result<&[u8]> {
    Ok(write(s, Format::Hyphenated, false))
}

pub fn format_as_string(s: &mut Scratch) -> Result<&[u8]> {
    Ok(write(s, s.format().expect("a format"), s.upper.get()))
}

pub fn format_as_bytes(s: &mut Scratch) -> Result<()> {
    format_as_string(s).map(drop)
}

/// Any of the four formats.
#[inline]
fn read(text: &[u8], id: &mut Bytes) -> Result<()> {
    match Format::of_length(text.len()) {
        Some(format) if format.read(text, id) => Ok(()),
        _ => Err(Fault::Unreadable),
    }
}

/// A character beyond ASCII has to stay beyond it: U+0130 must not become `0`.
#[inline]
fn narrow(unit: u16) -> u8 {
    unit.min(0xff) as u8
}

/// `text` as bytes, at the start of `buffer`.
#[inline]
pub fn narrowed<'buffer>(text: &[u16], buffer: &'buffer mut [u8]) -> &'buffer [u8] {
    let bytes = &mut buffer[..text.len()];
    // With a known length, narrowing is a few vector instructions. The last step may overlap.
    let Some(last) = text.last_chunk::<16>() else {
        bytes
            .iter_mut()
            .zip(text)
            .for_each(|(byte, &unit)| *byte = narrow(unit));
        return bytes;
    };
    for (bytes, units) in bytes
        .as_chunks_mut::<16>()
        .0
        .iter_mut()
        .zip(text.as_chunks().0)
    {
        *bytes = units.map(narrow);
    }
    *bytes.last_chunk_mut().expect("16 bytes") = last.map(narrow);
    bytes
}

pub fn parse_string(s: &mut Scratch, text: &[u16]) -> Result<()> {
    match <&[u16; 36]>::try_from(text) {
        Ok(hyphenated) => read(&hyphenated.map(narrow), &mut s.id),
        Err(_) => read(narrowed(text, &mut s.text), &mut s.id),
    }
}

pub fn parse_bytes(s: &mut Scratch) -> Result<()> {
    read(&s.text[..s.text_length as usize], &mut s.id)
}
