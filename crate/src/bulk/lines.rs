//! Ids as text, one a line.

use crate::hex::Hex;
use uuid::Bytes;

const URN_PREFIX: &[u8; 9] = b"urn:uuid:";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Hyphenated,
    Simple,
    Urn,
    Braced,
}

impl Format {
    /// In the order of `FORMATS` in `src/types.ts`.
    pub const ALL: [Self; 4] = [Self::Hyphenated, Self::Simple, Self::Urn, Self::Braced];

    pub const fn length(self) -> usize {
        match self {
            Self::Hyphenated => 36,
            Self::Simple => 32,
            Self::Urn => 45,
            Self::Braced => 38,
        }
    }

    /// `text` has this format's length.
    #[inline]
    fn write<H: Hex>(self, id: &Bytes, upper: bool, text: &mut [u8]) {
        let digits = match self {
            Self::Simple => return H::write_simple(id, upper, text.try_into().expect("32 bytes")),
            Self::Hyphenated => text,
            Self::Urn => {
                text[..9].copy_from_slice(URN_PREFIX);
                &mut text[9..]
            }
            Self::Braced => {
                (text[0], text[37]) = (b'{', b'}');
                &mut text[1..37]
            }
        };
        H::write_hyphenated(id, upper, digits.try_into().expect("36 bytes"));
    }

    #[inline]
    fn read<H: Hex>(self, text: &[u8], id: &mut Bytes) -> bool {
        let digits = match (self, text) {
            (Self::Simple, _) => return text.try_into().is_ok_and(|text| H::read_simple(text, id)),
            (Self::Hyphenated, digits) | (Self::Braced, [b'{', digits @ .., b'}']) => digits,
            (Self::Urn, _) if text[..9].eq_ignore_ascii_case(URN_PREFIX) => &text[9..],
            _ => return false,
        };
        digits
            .try_into()
            .is_ok_and(|digits| H::read_hyphenated(digits, id))
    }
}

/// Writes a line for each id, ended by LF. `text` has room for exactly that.
pub fn write<H: Hex>(ids: &[Bytes], format: Format, upper: bool, text: &mut [u8]) {
    let length = format.length();
    assert_eq!(text.len(), ids.len() * (length + 1));
    for (id, line) in ids.iter().zip(text.chunks_exact_mut(length + 1)) {
        format.write::<H>(id, upper, &mut line[..length]);
        line[length] = b'\n';
    }
}

/// The number of lines, of which the last may lack its LF.
pub fn count(text: &[u8]) -> usize {
    let is_unended = text.last().is_some_and(|&byte| byte != b'\n');
    memchr::memchr_iter(b'\n', text).count() + usize::from(is_unended)
}

/// How far [`read`] came.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub ids: usize,
    pub lines: usize,
    pub bytes: usize,
}

/// Reads empty lines, and lines that are an id in one of `formats` which `accept` takes.
///
/// It stops before any other line, or when `ids` is full. It never says why: the caller gives
/// that line to the parser for one id, which may be lenient and which explains errors.
pub fn read<H: Hex>(
    text: &[u8],
    formats: &[Format],
    accept: impl Fn(&Bytes) -> bool,
    ids: &mut [Bytes],
) -> Progress {
    let mut done = Progress::default();
    while done.bytes < text.len() {
        let rest = &text[done.bytes..];
        // An id has no line end inside it, so there is no need to search for one.
        let id_line = ids.get_mut(done.ids).and_then(|id| {
            formats.iter().find_map(|format| {
                let (line, after) = rest.split_at_checked(format.length())?;
                let end = line_end(after)?;
                (format.read::<H>(line, id) && accept(id)).then_some(line.len() + end)
            })
        });
        let Some(length) = id_line.or_else(|| line_end(rest)) else {
            break;
        };
        done.ids += usize::from(id_line.is_some());
        done.lines += 1;
        done.bytes += length;
    }
    done
}

/// The length of the line end that `text` starts with. The end of the text is one too.
#[inline]
fn line_end(text: &[u8]) -> Option<usize> {
    match text {
        [b'\n', ..] | [b'\r'] => Some(1),
        [b'\r', b'\n', ..] => Some(2),
        [] => Some(0),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hex::{Portable, Simd};
    use uuid::{Uuid, uuid};

    const ID: Uuid = uuid!("67e55044-10b1-426f-9247-bb680e5fe0c8");

    fn read_all(text: &str, room: usize) -> (usize, usize, &str) {
        let mut ids = vec![[0; 16]; room];
        let done = read::<Simd>(text.as_bytes(), &Format::ALL, |_| true, &mut ids);
        assert!(ids[..done.ids].iter().all(|id| id == ID.as_bytes()));
        (done.ids, done.lines, &text[done.bytes..])
    }

    fn writes_what_the_uuid_crate_writes<H: Hex>() {
        let lines = [
            ID.to_string(),
            ID.simple().to_string(),
            ID.urn().to_string(),
            ID.braced().to_string(),
        ];
        for (format, line) in Format::ALL.into_iter().zip(lines) {
            let mut text = vec![0; 2 * (format.length() + 1)];
            write::<H>(&[ID.into_bytes(); 2], format, false, &mut text);
            assert_eq!(text, format!("{line}\n{line}\n").as_bytes());
            let mut ids = [[0; 16]; 2];
            read::<H>(&text, &[format], |_| true, &mut ids);
            assert_eq!(ids, [ID.into_bytes(); 2]);
        }
    }

    #[test]
    fn both_paths_write_and_read_every_format() {
        writes_what_the_uuid_crate_writes::<Simd>();
        writes_what_the_uuid_crate_writes::<Portable>();
    }

    #[test]
    fn reads_mixed_formats_and_line_ends() {
        let text = format!(
            "{ID}\r\n\r\n{}\n\n\n\n\n{:X}\n{}",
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
        assert_eq!(read_all(&format!("{ID}\r{ID}"), 9).0, 0);
        assert_eq!(
            read_all(&format!("{ID}\n\n{ID}"), 1),
            (1, 2, &*ID.to_string())
        );
    }

    #[test]
    fn counts_lines() {
        for length in [0, 1, 1000] {
            let mut text = vec![b'\n'; length];
            assert_eq!(count(&text), length);
            text.push(b'x');
            assert_eq!(count(&text), length + 1);
        }
    }
}
