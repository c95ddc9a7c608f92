//! Every way in which bulk work writes an id.

use super::iso;
use crate::format::Format;
use crate::inspect;
use crate::layout::Layout;
use crate::short_form::ShortForm;
use uuid::{Bytes, Uuid};

#[derive(Clone, Copy)]
pub enum Form<'a> {
    Format(Format),
    /// The stored bytes, as 32 hex digits.
    Layout(Layout),
    /// The stored bytes, in an alphabet.
    Short(&'a ShortForm, Layout),
    /// The id's time, or nothing.
    Time,
}

/// How JavaScript names a [`Form`].
#[derive(Clone, Copy, Debug)]
pub enum FormKind {
    Format,
    Layout,
    Short,
    Time,
}

impl FormKind {
    pub const ALL: [Self; 4] = [Self::Format, Self::Layout, Self::Short, Self::Time];
}

impl Form<'_> {
    /// Writes at the start of `text`, and returns the length. `upper` is for hex digits.
    #[inline(always)]
    pub fn write(self, id: &Bytes, upper: bool, text: &mut [u8]) -> usize {
        let mut write_hex = |format: Format, id: &Bytes| {
            format.write(id, upper, &mut text[..format.length()]);
            format.length()
        };
        match self {
            Self::Format(format) => write_hex(format, id),
            Self::Layout(layout) => write_hex(Format::Simple, &layout.write(Uuid::from_bytes(*id))),
            Self::Short(short_form, layout) => {
                let stored = if layout == Layout::Rfc {
                    *id
                } else {
                    reordered(id, layout)
                };
                short_form.write(u128::from_be_bytes(stored), text)
            }
            Self::Time => {
                inspect::time(Uuid::from_bytes(*id)).map_or(0, |time| iso::write(time, text))
            }
        }
    }
}

/// Apart, so that the usual short forms do not pay for it.
#[cold]
#[inline(never)]
fn reordered(id: &Bytes, layout: Layout) -> Bytes {
    layout.write(Uuid::from_bytes(*id))
}
