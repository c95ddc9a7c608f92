//! Finding ids in any text.
//!
//! The encoding is never guessed. A character is a byte, or in UTF-16 and UTF-32 a byte beside
//! zeros, so each id shows its own encoding, and its offset shows the byte order.

use crate::format::Format;
use crate::hex::Hex;
use std::array;
use std::ops::Range;
use uuid::Bytes;

/// More bytes than the longest id takes, with its mark and the character after it.
const LOOK_AHEAD: usize = 176;
/// The bytes before a piece's start that the scanner has to see.
pub const LOOK_BEHIND: usize = 16;
/// Bytes that are tested at once, in loops that the compiler turns into vector instructions.
const BLOCK: usize = 16;

/// Part of a text, cut from it at a multiple of four bytes.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub text: &'a [u8],
    /// Where the work on the piece before it ended.
    pub start: usize,
    pub is_last: bool,
}

pub struct Found {
    pub id: Bytes,
    /// The bytes of its characters, and of its mark's.
    span: Range<usize>,
    /// The bytes in each character, and which of them is not zero.
    width: usize,
    lane: usize,
    /// Whether the span starts with `X'`, of which the quote has to stay.
    is_literal: bool,
}

/// Visits each id with no hex digit next to it, in `Hyphenated` or `Simple` format. Returns where
/// the next piece has to start.
#[inline]
pub fn scan<H: Hex>(piece: Piece, format: Format, mut visit: impl FnMut(&Found)) -> usize {
    let Piece { text, start, .. } = piece;
    let settled = settled_length(piece);
    let candidate = match format {
        _ if memchr::memchr(0, text).is_some() => next_digit,
        Format::Simple => next_long_run,
        _ => next_hyphens,
    };
    let (mut from, mut taken) = (start, start);
    while let Some(at) = candidate(text, from) {
        let found = match text[at..] {
            [_, 0, 0, ..] => read::<H, 4>(text, at, format),
            [_, 0, ..] => read::<H, 2>(text, at, format),
            _ => read::<H, 1>(text, at, format),
        };
        match found {
            Some(found) if found.span.start >= settled => break,
            // Where the encoding changes, two ids could claim one byte.
            Some(found) if found.span.start >= taken => {
                visit(&found);
                (from, taken) = (found.span.end, found.span.end);
            }
            _ => from = at + 1,
        }
    }
    taken.max(settled)
}

/// Copies the piece to `out`, with what `write` makes of each id in place of it and its mark.
/// Returns where the next piece has to start, and the length of the copy.
pub fn replace<H: Hex>(
    piece: Piece,
    format: Format,
    write: impl Fn(&Bytes, &mut [u8]) -> usize,
    out: &mut [u8],
) -> (usize, usize) {
    let (mut copied, mut length) = (piece.start, 0);
    let mut append = |bytes: &[u8]| {
        out[length..length + bytes.len()].copy_from_slice(bytes);
        length += bytes.len();
    };
    let done = scan::<H>(piece, format, |found| {
        let mut new = [b'\''; 64];
        let quotes = usize::from(found.is_literal);
        let count = quotes + write(&found.id, &mut new[quotes..]);
        append(&piece.text[copied..found.span.start]);
        if found.width == 1 {
            append(&new[..count]);
        } else {
            for &character in &new[..count] {
                append(&(u32::from(character) << (8 * found.lane)).to_le_bytes()[..found.width]);
            }
        }
        copied = found.span.end;
    });
    append(&piece.text[copied..done]);
    (done, length)
}

/// What is still to come cannot change an id that starts within this length. No id spans a line
/// end, so a live log is never held back.
fn settled_length(Piece { text, is_last, .. }: Piece) -> usize {
    if is_last {
        return text.len();
    }
    let safe = text.len().saturating_sub(LOOK_AHEAD);
    let last_line_end = text[safe..].iter().rposition(|&byte| byte == b'\n');
    last_line_end.map_or(safe, |at| safe + at + 1)
}

/// The id whose first digit is the byte at `at`.
#[inline(always)]
fn read<H: Hex, const WIDTH: usize>(text: &[u8], at: usize, format: Format) -> Option<Found> {
    let lane = at % WIDTH;
    let (start, length) = (at - lane, format.length());
    let end = start + length * WIDTH;
    // Zero stands for any character beyond a byte, and for none.
    let character = |offset: usize| {
        let unit = text.get(offset..).and_then(<[u8]>::first_chunk::<WIDTH>);
        unit.filter(|unit| (0..WIDTH).all(|i| i == lane || unit[i] == 0))
            .map_or(0, |unit| unit[lane])
    };
    let before = |count: usize| start.checked_sub(count * WIDTH).map_or(0, character);
    if is_hex(before(1)) || is_hex(character(end)) {
        return None;
    }

    let mut id = [0; 16];
    let is_id = if WIDTH == 1 {
        format.read::<H>(text.get(start..end)?, &mut id)
    } else {
        let ninth = character(start + 8 * WIDTH);
        (ninth == b'-' || is_hex(ninth)) && {
            let narrow: [u8; 36] = array::from_fn(|i| character(start + i * WIDTH));
            format.read::<H>(&narrow[..length], &mut id)
        }
    };
    if !is_id {
        return None;
    }
    let mark = match format {
        Format::Simple => mark_length([3, 2, 1].map(before), character(end)),
        _ => 0,
    };
    Some(Found {
        id,
        span: start - mark * WIDTH..end,
        width: WIDTH,
        lane,
        is_literal: mark > 0 && before(1) == b'\'',
    })
}

/// How many of the characters before 32 digits say that those are bytes.
fn mark_length(before: [u8; 3], after: u8) -> usize {
    let is_in_word = before[0].is_ascii_alphanumeric() || before[0] == b'_';
    match before {
        // COPY and JSON double the backslash.
        [b'\\', b'\\', b'x'] => 3,
        [_, b'\\', b'x'] => 2,
        [_, b'0', b'x' | b'X'] if !is_in_word => 2,
        [_, b'x' | b'X', b'\''] if !is_in_word && after == b'\'' => 2,
        _ => 0,
    }
}

#[inline]
fn is_hex(byte: u8) -> bool {
    (byte.wrapping_sub(b'0') < 10) | ((byte | 0x20).wrapping_sub(b'a') < 6)
}

// Each of these three gives the next place from `from` on where an id could start.

fn next_digit(text: &[u8], from: usize) -> Option<usize> {
    (from..text.len()).find(|&at| is_hex(text[at]))
}

fn next_hyphens(text: &[u8], mut from: usize) -> Option<usize> {
    while let Some(window) = text[from..].first_chunk::<{ 2 * BLOCK + 23 }>() {
        let is_hyphen = |at: usize| window[at] == b'-';
        let fits = |at| is_hyphen(at + 8) & is_hyphen(at + 13) & is_hyphen(at + 23);
        if (0..2 * BLOCK).fold(false, |any, at| any | fits(at)) {
            return (0..2 * BLOCK).position(fits).map(|at| from + at);
        }
        from += 2 * BLOCK;
    }
    next_digit(text, from)
}

/// However they lie, 32 digits fill one block.
fn next_long_run(text: &[u8], from: usize) -> Option<usize> {
    // The rest of a run that has been refused is not tried again.
    let is_within_run = |&at: &usize| at > 0 && is_hex(text[at - 1]);
    let from = (from..text.len()).find(|at| !is_within_run(at))?;
    let is_full = |block: &[u8; BLOCK]| block.iter().fold(true, |all, &byte| all & is_hex(byte));
    let block = from + BLOCK * text[from..].as_chunks().0.iter().position(is_full)?;
    (from..=block).rfind(|at| !is_within_run(at))
}
