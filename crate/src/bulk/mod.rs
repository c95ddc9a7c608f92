//! Work on packed ids, 16 bytes each.

pub mod form;
pub mod generate;
mod iso;
pub mod lines;
pub mod order;
pub mod pages;
pub mod scan;
