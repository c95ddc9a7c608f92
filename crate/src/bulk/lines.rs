//! Ids as text, one a line.

use crate::format::Format;
use std::ops::Range;
use uuid::Bytes;

/// The parser for one id refuses a longer line.
const MAX_WRAPPED_LENGTH: usize = 256;

/// Writes a line for each id, ended by LF, and returns the length of them all.
#[inline(always)]
pub fn write(
    ids: &[Bytes],
    write_id: impl Fn(&Bytes, &mut [u8]) -> usize,
    text: &mut [u8],
) -> usize {
    ids.iter().fold(0, |start, id| {
        let end = start + write_id(id, &mut text[start..]);
        text[end] = b'\n';
        end + 1
    })
}

/// What may stand around an id. These are only the usual cases of what TypeScript takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wrapping {
    Bare,
    /// Padding, and a pair of quotes.
    Lenient,
    /// Also a table's borders, or a mark of hex bytes. The line may be NULL instead.
    Cell,
}

impl Wrapping {
    pub const ALL: [Self; 3] = [Self::Bare, Self::Lenient, Self::Cell];
}

/// How far [`read`] came.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub ids: usize,
    pub nulls: usize,
    pub lines: usize,
    pub bytes: usize,
}

/// As [`read`], for ids in hex digits that `accept` agrees to, in any format or in `only` that one.
#[inline(always)]
pub fn read_formats(
    text: &[u8],
    only: Option<Format>,
    wrapping: Wrapping,
    accept: impl Fn(&Bytes) -> bool,
    ids: &mut [Bytes],
) -> Progress {
    let (count, length) = read_even(text, only, &accept, ids);
    let rest = read(
        &text[length..],
        wrapping,
        #[inline(always)]
        |text, id| read_hex(text, only, wrapping, id).filter(|_| accept(id)),
        &mut ids[count..],
    );
    Progress {
        ids: count + rest.ids,
        nulls: rest.nulls,
        lines: count + rest.lines,
        bytes: length + rest.bytes,
    }
}

/// Reads bare ids for as long as they have the format and the line end of the first, as the whole of
/// most files does. Returns their number, and the length of their lines.
#[inline(never)]
fn read_even(
    text: &[u8],
    only: Option<Format>,
    accept: &impl Fn(&Bytes) -> bool,
    ids: &mut [Bytes],
) -> (usize, usize) {
    // A loop for each kind of line, with no choice left in it.
    macro_rules! loops {
        ($($format:ident),*) => {$(
            if only.is_none_or(|only| only == Format::$format) {
                match text.get(Format::$format.length()) {
                    Some(b'\n') => return read_exactly(text, Format::$format, b"\n", accept, ids),
                    Some(b'\r') => return read_exactly(text, Format::$format, b"\r\n", accept, ids),
                    _ => {}
                }
            }
        )*};
    }
    loops!(Simple, Hyphenated, Braced, Urn);
    (0, 0)
}

#[inline(always)]
fn read_exactly(
    text: &[u8],
    format: Format,
    end: &[u8],
    accept: &impl Fn(&Bytes) -> bool,
    ids: &mut [Bytes],
) -> (usize, usize) {
    let (length, mut count) = (format.length() + end.len(), 0);
    for (line, id) in text.chunks_exact(length).zip(ids) {
        let (digits, after) = line.split_at(format.length());
        if !(after == end && format.read(digits, id) && accept(id)) {
            break;
        }
        count += 1;
    }
    (count, count * length)
}

/// Reads empty lines, and lines with an id. `read_id` takes one from the start of a text, and gives
/// the rest.
///
/// It stops before any other line, or when `ids` is full. It never says why: the caller gives
/// that line to the parser for one id, which takes more and which explains errors.
#[inline(always)]
pub fn read(
    text: &[u8],
    wrapping: Wrapping,
    read_id: impl for<'a> Fn(&'a [u8], &mut Bytes) -> Option<&'a [u8]>,
    ids: &mut [Bytes],
) -> Progress {
    let (mut done, mut rest) = (Progress::default(), text);
    while !rest.is_empty() {
        // An id has no line end inside it, so there is no need to search for one.
        let (inside, closer) = open(rest, wrapping);
        let close = |after| next_line(rest, after, closer, wrapping);
        let after = ids.get_mut(done.ids).and_then(|id| read_id(inside, id));
        if let Some((after, next)) = after.zip(after.and_then(close)) {
            let place = rest.len() - inside.len()..rest.len() - after.len();
            let model = &rest[..rest.len() - next.len()];
            let alike = read_alike(next, model, place, &read_id, &mut ids[done.ids + 1..]);
            done.ids += 1 + alike;
            done.lines += alike;
            rest = &next[alike * model.len()..];
        } else if let Some(next) = after_null(inside, wrapping).and_then(close) {
            done.nulls += 1;
            rest = next;
        } else if let Some(next) = next_line(rest, rest, None, wrapping) {
            rest = next;
        } else {
            break;
        }
        done.lines += 1;
    }
    done.bytes = text.len() - rest.len();
    done
}

/// Reads the lines that differ from `model` only in the id's `place`, and returns their number.
///
/// Most wrapped lines do. Here each one's start is known before the last is read, so their work overlaps.
#[inline(always)]
fn read_alike(
    text: &[u8],
    model: &[u8],
    place: Range<usize>,
    read_id: impl for<'a> Fn(&'a [u8], &mut Bytes) -> Option<&'a [u8]>,
    ids: &mut [Bytes],
) -> usize {
    // An LF after it would belong to the same line.
    if model.ends_with(b"\r") {
        return 0;
    }
    let is_same = |a: &[u8], b: &[u8]| a.iter().zip(b).all(|(a, b)| a == b);
    let mut count = 0;
    for (line, id) in text.chunks_exact(model.len()).zip(ids) {
        let is_alike = is_same(&line[..place.start], model)
            && is_same(&line[place.end..], &model[place.end..]);
        if !is_alike || !read_id(&line[place.clone()], id).is_some_and(<[u8]>::is_empty) {
            break;
        }
        count += 1;
    }
    count
}

/// Takes an id from the start of `text`, in any format or in `only` that one.
#[inline(always)]
fn read_hex<'a>(
    text: &'a [u8],
    only: Option<Format>,
    wrapping: Wrapping,
    id: &mut Bytes,
) -> Option<&'a [u8]> {
    let mut take = |format: Format, text: &'a [u8]| {
        let (digits, rest) = text.split_at_checked(format.length())?;
        (only.is_none_or(|only| only == format) && format.read(digits, id)).then_some(rest)
    };
    match text {
        [_, _, _, _, _, _, _, _, b'-', ..] => take(Format::Hyphenated, text),
        [_, _, _, _, _, _, _, _, b':', ..] => take(Format::Urn, text),
        [b'{', ..] => take(Format::Braced, text),
        [b'0' | b'\\', b'x', digits @ ..] | [b'\\', b'\\', b'x', digits @ ..]
            if wrapping == Wrapping::Cell =>
        {
            take(Format::Simple, digits)
        }
        _ => take(Format::Simple, text),
    }
}

#[derive(Clone, Copy)]
enum Closer {
    Byte(u8),
    /// `│`, in UTF-8.
    BoxBorder,
}

/// Where the id would start in `line`, and what has to follow it.
#[inline(always)]
fn open(line: &[u8], wrapping: Wrapping) -> (&[u8], Option<Closer>) {
    if wrapping == Wrapping::Bare {
        return (line, None);
    }
    let (inside, closer) = match (unpadded(line), wrapping) {
        ([byte @ (b'"' | b'\'' | b'`'), inside @ ..], _)
        | ([byte @ b'|', inside @ ..], Wrapping::Cell) => (inside, Closer::Byte(*byte)),
        ([0xe2, 0x94, 0x82, inside @ ..], Wrapping::Cell) => (inside, Closer::BoxBorder),
        (inside, _) => return (inside, None),
    };
    (unpadded(inside), Some(closer))
}

/// What follows `line`, if from `rest` on it has only the closer and padding.
#[inline(always)]
fn next_line<'a>(
    line: &[u8],
    mut rest: &'a [u8],
    closer: Option<Closer>,
    wrapping: Wrapping,
) -> Option<&'a [u8]> {
    if wrapping != Wrapping::Bare {
        rest = match (closer, unpadded(rest)) {
            (None, rest) => rest,
            (Some(Closer::Byte(wanted)), [byte, rest @ ..]) if *byte == wanted => unpadded(rest),
            (Some(Closer::BoxBorder), [0xe2, 0x94, 0x82, rest @ ..]) => unpadded(rest),
            _ => return None,
        };
        if line.len() - rest.len() > MAX_WRAPPED_LENGTH {
            return None;
        }
    }
    match rest {
        [b'\r', b'\n', next @ ..] | [b'\n' | b'\r', next @ ..] | next @ [] => Some(next),
        _ => None,
    }
}

#[inline(always)]
fn unpadded(mut text: &[u8]) -> &[u8] {
    while let [b' ' | b'\t', rest @ ..] = text {
        text = rest;
    }
    text
}

fn after_null(text: &[u8], wrapping: Wrapping) -> Option<&[u8]> {
    let rest = text.strip_prefix(b"NULL").or(text.strip_prefix(br"\N"));
    rest.filter(|_| wrapping == Wrapping::Cell)
}

#[cfg(test)]
mod tests {
    use super::*;
    use uuid::{Uuid, uuid};

    const ID: Uuid = uuid!("67e55044-10b1-426f-9247-bb680e5fe0c8");

    /// The number of ids and of lines, and the text that is left.
    fn read_by(text: &str, wrapping: Wrapping, room: usize) -> (usize, usize, &str) {
        let mut ids = vec![[0; 16]; room];
        let done = read_formats(text.as_bytes(), None, wrapping, |_| true, &mut ids);
        assert!(ids[..done.ids].iter().all(|id| id == ID.as_bytes()));
        (done.ids, done.lines, &text[done.bytes..])
    }

    fn read_all(text: &str, room: usize) -> (usize, usize, &str) {
        read_by(text, Wrapping::Bare, room)
    }

    fn in_each_format() -> [String; 4] {
        [
            ID.to_string(),
            ID.simple().to_string(),
            ID.urn().to_string(),
            ID.braced().to_string(),
        ]
    }

    #[test]
    fn writes_and_reads_what_the_uuid_crate_writes() {
        for (format, line) in Format::ALL.into_iter().zip(in_each_format()) {
            let expected = format!("{line}\n{line}\n");
            let mut text = vec![0; expected.len()];
            let write_id = |id: &Bytes, text: &mut [u8]| {
                format.write(id, false, &mut text[..format.length()]);
                format.length()
            };
            write(&[ID.into_bytes(); 2], write_id, &mut text);
            assert_eq!(text, expected.as_bytes());
            assert_eq!(read_by(&expected, Wrapping::Bare, 2), (2, 2, ""));
        }
    }

    #[test]
    fn reads_mixed_formats_and_line_ends() {
        let text = format!(
            "{ID}\r\n\r\n{}\n\n\n\r\r{:X}\r{}",
            ID.simple(),
            ID.urn(),
            ID.braced()
        );
        assert_eq!(read_all(&text, 4), (4, 9, ""));
    }

    #[test]
    fn stops_before_what_it_cannot_take() {
        assert_eq!(read_all(&format!("{ID}\n{{}}\n"), 9), (1, 1, "{}\n"));
        assert_eq!(read_all(&format!("{ID} \n"), 9).0, 0);
        assert_eq!(
            read_all(&format!("{ID}\n\n{ID}"), 1),
            (1, 2, &*ID.to_string())
        );
    }

    #[test]
    fn a_run_of_like_lines_ends_at_any_difference() {
        for odd in [
            format!("'{ID}\"\n"),
            format!("\"{ID}'\n"),
            format!("'{ID}'x"),
        ] {
            let text = format!("'{ID}'\n").repeat(3) + &odd;
            assert_eq!(read_by(&text, Wrapping::Lenient, 9), (3, 3, &*odd));
        }
        assert_eq!(read_all(&format!("{ID}\r{ID}\r\n"), 9), (2, 2, ""));
    }

    #[test]
    fn the_even_loop_takes_every_line_before_an_odd_one() {
        for line in in_each_format()
            .iter()
            .flat_map(|id| [format!("{id}\n"), format!("{id}\r\n")])
        {
            let whole = line.repeat(3).into_bytes();
            let even = |text: &[u8]| read_even(text, None, &|_| true, &mut [[0; 16]; 9]);
            assert_eq!(even(&whole), (3, whole.len()));
            for at in 0..whole.len() {
                let (mut text, before) = (whole.clone(), at / line.len());
                text[at] = b'?';
                assert_eq!(even(&text), (before, before * line.len()));
                assert_eq!(even(&whole[..at]), (before, before * line.len()));
            }
        }
    }

    #[test]
    fn each_wrapping_takes_more() {
        let simple = ID.simple();
        let text = format!("{ID}\n \"{ID} \"\t\n| {ID} |\n│ NULL │\n\\x{simple}\n'{ID}\"\n");
        let taken = Wrapping::ALL.map(|wrapping| read_by(&text, wrapping, 9).1);
        assert_eq!(taken, [1, 2, 5]);
    }
}
