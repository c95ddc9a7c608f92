//! Packed ids to and from the text of files.

use super::Scratch;
use super::bulk::packed;
use super::short_form::with_short_form;
use crate::bulk::form::{Form, FormKind};
use crate::bulk::lines;
use crate::bulk::scan::{self, Piece, Style, Wrapper};
use crate::fault::Result;
use crate::format::Format;
use crate::layout::Layout;
use std::cell::Cell;
use uuid::Bytes;

pub fn kind(s: &Scratch) -> FormKind {
    FormKind::ALL[s.form as usize]
}

fn with_form<T>(s: &Scratch, action: &mut dyn FnMut(Form) -> T) -> T {
    match kind(s) {
        FormKind::Format => action(Form::Format(s.format().expect("a format"))),
        FormKind::Layout => action(Form::Layout(s.layout())),
        FormKind::Short => with_short_form(s.handle, |short_form| {
            action(Form::Short(short_form, s.layout()))
        }),
        FormKind::Time => action(Form::Time),
    }
}

/// Leaves the length in `text_length`.
pub fn write_lines(s: &mut Scratch, ids: &[u8], text: &mut [u8]) -> Result<()> {
    let (ids, upper) = (ids.as_chunks().0, s.upper.get());
    s.text_length = with_form(s, &mut |form| match form {
        // The same on purpose: this arm compiles to a loop that knows its form.
        Form::Format(_) => lines::write(ids, |id, at| form.write(id, upper, at), text),
        _ => lines::write(ids, |id, at| form.write(id, upper, at), text),
    }) as u32;
    Ok(())
}

pub fn reorder_all(layout: Layout, ids: &mut [Bytes]) {
    if layout != Layout::Rfc {
        for id in ids {
            *id = layout.read(*id).into_bytes();
        }
    }
}

fn search<'a>(s: &Scratch, text: &'a [u8]) -> (Piece<'a>, Format, Layout) {
    let piece = Piece {
        text,
        start: s.start as usize,
        is_last: s.is_last.get(),
    };
    match s.sought_layout.get() {
        Some(index) => (piece, Format::Simple, Layout::ALL[index as usize]),
        None => (piece, Format::Hyphenated, Layout::Rfc),
    }
}

/// `ids` is half as long as `text`.
pub fn find_ids(s: &mut Scratch, text: &[u8], ids: &mut [u8]) -> Result<()> {
    let (piece, format, layout) = search(s, text);
    let (ids, mut count) = (packed(ids), 0);
    s.bytes_done = scan::scan(piece, format, |found| {
        ids[count] = *found.id;
        count += 1;
    }) as u32;
    reorder_all(layout, &mut ids[..count]);
    s.ids_done = count as u32;
    Ok(())
}

/// `copy` is half as long again as `text`. Leaves its length in `text_length`.
pub fn replace_ids(s: &mut Scratch, text: &[u8], copy: &mut [u8]) -> Result<()> {
    let ((piece, format, layout), upper) = (search(s, text), s.upper.get());
    let count = Cell::new(0);
    let (done, length) = with_form(s, &mut |form| {
        let write = |stored: &Bytes, text: &mut [u8]| {
            count.set(count.get() + 1);
            form.write(layout.read(*stored).as_bytes(), upper, text)
        };
        let style = Style {
            wrapper: match form {
                Form::Format(Format::Braced) => Wrapper::Braces,
                Form::Format(Format::Urn) => Wrapper::Urn,
                _ => Wrapper::None,
            },
            is_bytes: matches!(form, Form::Layout(_)),
            quote: s.quote.get(),
        };
        scan::replace(piece, format, style, write, copy)
    });
    (s.ids_done, s.bytes_done, s.text_length) = (count.get(), done as u32, length as u32);
    Ok(())
}
