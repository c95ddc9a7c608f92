//! On any bytes, the scanner finds what a search of every place finds, wherever the text is cut.
#![no_main]

// The addon cannot be linked as a library, so its modules are compiled in.
#[allow(dead_code, reason = "only reading is fuzzed")]
#[path = "../../src/format.rs"]
mod format;
#[allow(dead_code, reason = "only reading is fuzzed")]
#[path = "../../src/hex.rs"]
mod hex;
#[path = "../../src/bulk/scan.rs"]
mod scan;

use format::Format;
use hex::Simd;
use scan::{LOOK_BEHIND, Piece};
use uuid::{Bytes, Uuid};

/// The ids, and a copy with `#` for each, when the text comes `step` bytes at a time.
fn ours(text: &[u8], format: Format, step: usize) -> (Vec<Bytes>, Vec<u8>) {
    let (mut ids, mut copy) = (Vec::new(), Vec::new());
    let (mut done, mut end) = (0_usize, 0);
    while end < text.len() {
        end = text.len().min(end + step);
        let spent = done.saturating_sub(LOOK_BEHIND) & !3;
        let piece = Piece {
            text: &text[spent..end],
            start: done - spent,
            is_last: end == text.len(),
        };
        done = spent + scan::scan::<Simd>(piece, format, |found| ids.push(found.id));
        let mut out = vec![0; piece.text.len()];
        let write = |_: &Bytes, text: &mut [u8]| {
            text[0] = b'#';
            1
        };
        let (_, length) = scan::replace::<Simd>(piece, format, write, &mut out);
        copy.extend(&out[..length]);
    }
    (ids, copy)
}

fn theirs(text: &[u8], format: Format) -> Vec<Bytes> {
    let is_digit = |at: usize| text.get(at).is_some_and(u8::is_ascii_hexdigit);
    text.windows(format.length())
        .enumerate()
        .filter(|&(at, window)| !is_digit(at.wrapping_sub(1)) && !is_digit(at + window.len()))
        .filter_map(|(_, window)| Some(Uuid::try_parse_ascii(window).ok()?.into_bytes()))
        .collect()
}

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    // Odd, so that cuts fall within wide characters. Shorter steps would take most of the time.
    let step = 17 + 2 * usize::from(text.last().copied().unwrap_or(0));
    for format in [Format::Hyphenated, Format::Simple] {
        let whole = ours(text, format, text.len());
        assert_eq!(ours(text, format, step), whole);
        if whole.0.is_empty() {
            assert_eq!(whole.1, text);
        }
        if !text.contains(&0) {
            assert_eq!(whole.0, theirs(text, format));
            let wide: Vec<u8> = text.iter().flat_map(|&byte| [0, byte]).collect();
            assert_eq!(ours(&wide, format, step).0, whole.0);
        }
    }
});
