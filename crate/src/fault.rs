//! Why an operation gave no result.

/// The numbers cross the boundary, and `src/boundary/fault.ts` has the message for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// A word-sized tag keeps the id in a `Result<Uuid>` aligned. Copying an unaligned one stalls the
// processor for longer than making it takes.
#[repr(u64)]
pub enum Fault {
    /// The source of randomness failed.
    Entropy = 1,
    /// The next id's time does not fit its version's timestamp.
    TimeRange = 2,
    /// Version 2 has used its 64 ids for this domain, local id and period.
    Exhausted = 3,
    /// The id is nil.
    Nil = 4,
    /// The id does not have the RFC variant.
    Variant = 5,
    /// The id has another version than the one required.
    Version = 6,
    /// The text is not what this fast path reads. TypeScript finds out why.
    Unreadable = 7,
}

#[cfg(test)]
impl Fault {
    pub const ALL: [Self; 7] = [
        Self::Entropy,
        Self::TimeRange,
        Self::Exhausted,
        Self::Nil,
        Self::Variant,
        Self::Version,
        Self::Unreadable,
    ];
}

pub type Result<T> = std::result::Result<T, Fault>;
