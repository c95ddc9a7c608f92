//! One id a line, into packed ids.

use super::Scratch;
use super::bulk::packed;
use super::files::{kind, reorder_all};
use super::short_form::with_short_form;
use crate::bulk::form::FormKind;
use crate::bulk::lines::{self, Progress, Wrapping};
use crate::fault::Result;
use crate::inspect;
use crate::short_form::ShortForm;
use uuid::{Bytes, Uuid};

pub fn read_lines(s: &mut Scratch, text: &[u8], ids: &mut [u8]) -> Result<()> {
    let (ids, wrapping) = (packed(ids), Wrapping::ALL[s.wrapping as usize]);
    let done = match kind(s) {
        FormKind::Short => with_short_form(s.handle, |short_form| {
            read_short_form(text, wrapping, short_form, ids)
        }),
        _ => read_hex(s, text, wrapping, ids),
    };
    reorder_all(s.layout(), &mut ids[..done.ids]);
    [s.ids_done, s.nulls_done, s.lines_done, s.bytes_done] =
        [done.ids, done.nulls, done.lines, done.bytes].map(|count| count as u32);
    Ok(())
}

fn read_hex(s: &Scratch, text: &[u8], wrapping: Wrapping, ids: &mut [Bytes]) -> Progress {
    let (only, strict, version) = (s.format(), s.strict.get(), s.version.get());
    let accept =
        |id: &Bytes| !strict || inspect::check_strict(Uuid::from_bytes(*id), version).is_ok();
    lines::read_formats(text, only, wrapping, accept, ids)
}

fn read_short_form(
    text: &[u8],
    wrapping: Wrapping,
    short_form: &ShortForm,
    ids: &mut [Bytes],
) -> Progress {
    lines::read(
        text,
        wrapping,
        |text, id| {
            let (digits, rest) = text.split_at_checked(short_form.width())?;
            *id = short_form.read(digits)?.to_be_bytes();
            Some(rest)
        },
        ids,
    )
}
