//! On any bytes, the bulk parser reads what the `uuid` crate reads line by line.
#![no_main]

// The addon cannot be linked as a library, so its modules are compiled in.
#[allow(dead_code, reason = "only reading is fuzzed")]
#[path = "../../src/format.rs"]
mod format;
#[allow(dead_code, reason = "only reading is fuzzed")]
#[path = "../../src/hex.rs"]
mod hex;
#[allow(dead_code, reason = "only reading is fuzzed")]
#[path = "../../src/bulk/lines.rs"]
mod lines;

use lines::{Progress, Wrapping};
use uuid::{Bytes, Uuid};

fn ours(text: &[u8], wrapping: Wrapping) -> (Progress, Vec<Bytes>) {
    let mut ids = vec![[0; 16]; text.len() / 32];
    let done = lines::read_formats(text, None, wrapping, |_| true, &mut ids);
    ids.truncate(done.ids);
    (done, ids)
}

fn theirs(text: &[u8]) -> (Progress, Vec<Bytes>) {
    let (mut done, mut ids) = (Progress::default(), Vec::new());
    for whole in text.chunk_by(|a, b| !b"\r\n".contains(a) || [*a, *b] == *b"\r\n") {
        let line = whole.strip_suffix(b"\n").unwrap_or(whole);
        let line = line.strip_suffix(b"\r").unwrap_or(line);
        match Uuid::try_parse_ascii(line) {
            Ok(id) => ids.push(id.into_bytes()),
            Err(_) if line.is_empty() => {}
            Err(_) => break,
        }
        done.lines += 1;
        done.bytes += whole.len();
    }
    done.ids = ids.len();
    (done, ids)
}

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let expected = theirs(text);
    assert_eq!(ours(text, Wrapping::Bare), expected);
    for wrapping in [Wrapping::Lenient, Wrapping::Cell] {
        assert!(ours(text, wrapping).1.starts_with(&expected.1));
    }
});
