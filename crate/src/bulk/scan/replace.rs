//! Rewriting each id where it stands, in the text's own encoding.

use super::{Found, Outcome, Piece, Place, Sought, Wrapper, scan};
use std::ops::Range;
use uuid::Bytes;

/// What the new text of an id is like.
#[derive(Clone, Copy)]
pub struct Style {
    /// The wrapper that it brings along.
    pub wrapper: Wrapper,
    /// Whether it is bytes as hex digits, for which a mark of bytes stays true.
    pub is_bytes: bool,
    /// Whether to put single quotes around an id that has none.
    pub quote: bool,
}

impl Style {
    /// Whether the id's old wrapper stays, and whether quotes go around it all.
    fn treatment(self, found: &Found) -> (bool, bool) {
        let needs_quotes = self.quote && !found.place.has_quote(&found.span);
        match found.wrapper {
            Wrapper::ByteMark | Wrapper::TextMark | Wrapper::ByteLiteral if self.is_bytes => {
                (true, false)
            }
            Wrapper::ByteMark | Wrapper::TextMark => (false, needs_quotes),
            Wrapper::ByteLiteral => (false, true),
            wrapper => (wrapper != self.wrapper, needs_quotes),
        }
    }
}

struct Output<'a> {
    bytes: &'a mut [u8],
    length: usize,
}

impl Output<'_> {
    fn copy(&mut self, bytes: &[u8]) {
        self.bytes[self.length..][..bytes.len()].copy_from_slice(bytes);
        self.length += bytes.len();
    }

    /// Adds ASCII text in the encoding of `place`.
    #[inline(always)]
    fn encode(&mut self, text: &[u8], place: &Place) {
        if place.width == 1 {
            return self.copy(text);
        }
        self.widen(text, place);
    }

    #[inline(never)]
    fn widen(&mut self, text: &[u8], place: &Place) {
        for &character in text {
            self.copy(&(u32::from(character) << (8 * place.lane)).to_le_bytes()[..place.width]);
        }
    }
}

/// Copies the piece to `out`, with what `write` makes of each id in place of it. Also returns the
/// length of the copy.
pub fn replace(
    piece: Piece,
    sought: Sought,
    style: Style,
    write: impl Fn(&Bytes, &mut [u8]) -> usize,
    out: &mut [u8],
) -> (Outcome, usize) {
    let (text, mut copied) = (piece.text, piece.start);
    let mut out = Output {
        bytes: out,
        length: 0,
    };
    let outcome = scan(piece, sought, |found| {
        let Found { span, place, .. } = found;
        let (keeps_wrapper, adds_quotes) = style.treatment(found);
        let old = if keeps_wrapper {
            place.start..place.end
        } else {
            span.clone()
        };
        let mut new = [0; 64];
        let length = write(found.id, &mut new);
        let mut put = |old: Range<usize>, new: &[u8]| {
            out.copy(&text[copied..old.start]);
            out.encode(new, place);
            copied = old.end;
        };
        if adds_quotes {
            put(span.start..span.start, b"'");
        }
        put(old, &new[..length]);
        if adds_quotes {
            put(span.end..span.end, b"'");
        }
    });
    out.copy(&text[copied..outcome.done]);
    (outcome, out.length)
}
