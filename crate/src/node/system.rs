//! What only an operating system can do. The file functions throw its reason.

use crate::bulk::pages;
use crate::{restore, state_file};
use napi::bindgen_prelude::{JsObjectValue, Object};
use napi::{Env, Error, Result, check_status, sys};
use napi_derive::napi;
use std::ptr::null_mut;
use std::sync::atomic::AtomicI32;

/// JavaScript reads the device's page itself, since a call for each id would cost too much. Where
/// a runtime refuses memory that is not its own, as Electron does, nothing is mapped.
#[napi(catch_unwind)]
pub fn restore_counter_words(env: &Env) -> Vec<Object<'_>> {
    static PROBE: AtomicI32 = AtomicI32::new(0);
    let (live, first) = (&PROBE, 0);
    if lend(env, &restore::Word { live, first }).is_err() {
        return Vec::new();
    }
    let words = restore::counter_words().iter();
    words.filter_map(|word| lend(env, word).ok()).collect()
}

fn lend<'env>(env: &'env Env, word: &restore::Word) -> Result<Object<'env>> {
    let (start, mut buffer) = (word.live.as_ptr().cast(), null_mut());
    // SAFETY: the four bytes are there for good, and `src/boundary/` only reads them.
    check_status!(unsafe {
        sys::napi_create_external_arraybuffer(env.raw(), start, 4, None, null_mut(), &mut buffer)
    })?;
    let mut lent = Object::new(env)?;
    lent.set_named_property("memory", Object::from_raw(env.raw(), buffer))?;
    lent.set_named_property("first", word.first)?;
    Ok(lent)
}

#[napi(catch_unwind)]
pub fn prefer_huge_pages(memory: &[u8]) {
    pages::prefer_huge(memory);
}

#[napi(catch_unwind)]
pub fn read_state_file(path: String) -> Result<Option<String>> {
    state_file::read(path.as_ref()).map_err(|error| Error::from_reason(error.to_string()))
}

#[napi(catch_unwind)]
pub fn replace_state_file(path: String, expected: Option<String>, text: String) -> Result<bool> {
    state_file::replace(path.as_ref(), expected.as_deref(), &text)
        .map_err(|error| Error::from_reason(error.to_string()))
}
