//! What only an operating system can do. The file functions throw its reason.

use crate::bulk::pages;
use crate::state_file;
use napi::{Error, Result};
use napi_derive::napi;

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
