//! The `uuid` crate's own loops, as the native reference. Prints the nanoseconds for each id.

use std::hint::black_box;
use std::time::Instant;
use uuid::Uuid;

const COUNT: usize = 1_000_000;
const ROUNDS: usize = 10;

fn time<T>(mut batch: impl FnMut() -> T) -> f64 {
    black_box(batch());
    let start = Instant::now();
    for _ in 0..ROUNDS {
        black_box(batch());
    }
    start.elapsed().as_nanos() as f64 / (ROUNDS * COUNT) as f64
}

fn format(ids: &[Uuid]) -> Vec<u8> {
    let mut text = vec![b'\n'; ids.len() * 37];
    for (id, line) in ids.iter().zip(text.chunks_exact_mut(37)) {
        id.hyphenated().encode_lower(line);
    }
    text
}

fn parse(text: &[u8]) -> Vec<Uuid> {
    let read = |line: &[u8]| Uuid::try_parse_ascii(&line[..36]).expect("an id");
    text.chunks_exact(37).map(read).collect()
}

fn main() {
    let mut ids: Vec<Uuid> = (0..COUNT).map(|_| Uuid::new_v4()).collect();
    let text = format(&ids);
    assert_eq!(parse(&text), ids);
    let nanos = match std::env::args().nth(1).as_deref() {
        Some("v4") => time(|| black_box(&mut ids).fill_with(Uuid::new_v4)),
        Some("v7") => time(|| black_box(&mut ids).fill_with(Uuid::now_v7)),
        Some("format") => time(|| format(black_box(&ids))),
        Some("parse") => time(|| parse(black_box(&text))),
        _ => panic!("expected v4, v7, format or parse"),
    };
    println!("{nanos}");
}
