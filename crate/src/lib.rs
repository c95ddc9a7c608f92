//! The bit-level core of uuidsmith. Only [`node`] knows about Node-API.

pub mod builder;
pub mod bulk;
pub mod clock;
pub mod fault;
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
