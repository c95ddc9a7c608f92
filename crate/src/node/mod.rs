//! The Node-API bindings. They move values and hold no rule about bits.
//!
//! `src/native/` is their only caller and has checked every argument. A mistake there panics,
//! and the panic becomes an exception.

mod bind;
mod bulk;
mod call;
mod generator;
mod scratch;
mod single;
mod state_file;
mod text;
mod writable;

use napi_derive::napi;

/// The loader refuses a binary of another release.
#[napi]
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// The size of the memory that `bindOperations` takes.
#[napi]
pub const SCRATCH_BYTES: u32 = size_of::<scratch::Scratch>() as u32;
