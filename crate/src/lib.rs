//! The bit-level core of uuidsmith. [`boundary`] is all that JavaScript can ask of it.

pub mod boundary;
pub mod builder;
pub mod bulk;
pub mod clock;
mod exclusive;
pub mod fault;
pub mod format;
pub mod generator;
pub mod hex;
pub mod inspect;
pub mod layout;
pub mod name;
#[cfg(not(test))]
pub mod node;
pub mod random;
mod sequence;
pub mod source;
pub mod state_file;
