//! The Node-API host. It moves values, and knows no operation by name.

mod bind;
mod call;
mod system;

use napi_derive::napi;

/// The loader refuses a binary of another release.
#[napi]
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// And one of the same release that was built from other source.
#[napi]
pub const FINGERPRINT: u32 = crate::boundary::FINGERPRINT;

/// The size of the memory that `bindOperations` takes.
#[napi]
pub const SCRATCH_BYTES: u32 = size_of::<crate::boundary::Scratch>() as u32;
