//! Ids as text, one a line.

use crate::format::Format;
use crate::hex::Hex;
use uuid::Bytes;

/// Writes a line for each id, ended by LF. `text` has room for exactly that.
pub fn write<H: Hex>(ids: &[Bytes], format: Format, upper: bool, text: &mut [u8]) {
    let length = format.length();
    assert_eq!(text.len(), ids.len() * (length + 1));
    for (id, line) in ids.iter().zip(text.chunks_exact_mut(length + 1)) {
        format.write::<H>(id, upper, &mut line[..length]);
        line[length] = b'\n';
    }
}

pub fn count_ends(text: &[u8]) -> usize {
    memchr::memchr_iter(b'\n', text).count()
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
            assert_eq!(count_ends(&text), length);
            text.push(b'x');
            assert_eq!(count_ends(&text), length);
        }
    }
}
