//! Work on packed ids, 16 bytes each.

pub mod generate;
pub mod lines;
pub mod order;
pub mod pages;
