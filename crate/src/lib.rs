//! The bit-level core of uuidsmith. [`boundary`] is all that JavaScript can ask of it.

pub mod boundary;
pub mod builder;
pub mod bulk;
pub mod clock;
#[cfg_attr(target_family = "wasm", path = "wasm/exclusive.rs")]
mod exclusive;
pub mod fault;
pub mod format;
pub mod hex;
pub mod inspect;
pub mod layout;
pub mod name;
#[cfg(not(any(test, target_family = "wasm")))]
pub mod node;
pub mod random;
pub mod random_source;
#[cfg(not(target_family = "wasm"))]
pub mod restore;
mod sequence;
pub mod short_form;
#[cfg(not(target_family = "wasm"))]
pub mod state_file;
#[cfg_attr(target_family = "wasm", path = "wasm/system.rs")]
mod system;
#[cfg(target_family = "wasm")]
mod wasm;
