//! Bindings for packed ids. Those that can fail return the number of their fault.

use super::writable::Writable;
use crate::builder::Gregorian;
use crate::bulk::lines::{self, Format};
use crate::bulk::{generate, order, pages};
use crate::hex::Fastest;
use crate::name::NameHash;
use crate::{fault, inspect, random};
use napi::Either;
use napi_derive::napi;
use uuid::{Bytes, Uuid};

type Status = Either<(), u32>;

fn status(result: fault::Result<()>) -> Status {
    result.map_or_else(|fault| Either::B(fault as u32), Either::A)
}

#[napi(catch_unwind)]
pub fn prefer_huge_pages(memory: Writable) {
    pages::prefer_huge(memory.0);
}

#[napi(catch_unwind)]
pub fn fill_random(bytes: Writable) -> Status {
    status(random::fill(bytes.0))
}

#[napi(catch_unwind)]
pub fn fill_ids(ids: Writable, version: u32) -> Status {
    status(match version {
        4 => generate::fill_v4(ids.chunks()),
        7 => generate::fill_v7(ids.chunks()),
        _ => generate::fill_gregorian(ids.chunks(), Gregorian::of(version).expect("1, 4, 6 or 7")),
    })
}

#[napi(catch_unwind)]
pub fn hash_names(ids: Writable, version: u32, namespace: &[u8], names: &[u8]) {
    let hash = NameHash::of(version).expect("version 3 or 5");
    let namespace = Uuid::from_slice(namespace).expect("16 bytes");
    generate::hash_names(ids.chunks(), hash, namespace, names);
}

#[napi(catch_unwind)]
pub fn sort_ids(ids: Writable) {
    order::sort(ids.chunks());
}

#[napi(catch_unwind)]
pub fn sort_unique_ids(ids: Writable) -> i64 {
    order::sort_unique(ids.chunks()) as i64
}

#[napi(catch_unwind)]
pub fn index_of_id(ids: &[u8], id: &[u8]) -> i64 {
    let wanted: &Bytes = id.try_into().expect("16 bytes");
    let index = ids.as_chunks().0.iter().position(|each| each == wanted);
    index.map_or(-1, |index| index as i64)
}

#[napi(catch_unwind)]
pub fn write_lines(ids: &[u8], format: u32, upper: bool, text: Writable) {
    lines::write::<Fastest>(
        ids.as_chunks().0,
        Format::ALL[format as usize],
        upper,
        text.0,
    );
}

#[napi(catch_unwind)]
pub fn count_lines(text: &[u8]) -> i64 {
    lines::count(text) as i64
}

/// Returns how many ids, lines and bytes it has read.
#[napi(catch_unwind)]
pub fn read_lines(
    text: &[u8],
    ids: Writable,
    format: Option<u32>,
    strict: bool,
    version: Option<u32>,
) -> [i64; 3] {
    let only = format.map(|index| [Format::ALL[index as usize]]);
    let formats = only.as_ref().map_or(&Format::ALL[..], |only| only);
    let accept =
        |id: &Bytes| !strict || inspect::check_strict(Uuid::from_bytes(*id), version).is_ok();
    let done = lines::read::<Fastest>(text, formats, accept, ids.chunks());
    [done.ids, done.lines, done.bytes].map(|count| count as i64)
}
