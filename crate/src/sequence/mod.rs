//! The state that keeps time-based ids from repeating. Each sequence is told the time and reads
//! no clock, never goes back by itself, and never waits.

mod dce;
mod gregorian;
mod unix;

pub use dce::DceSequence;
pub use gregorian::GregorianSequence;
pub use unix::UnixSequence;
