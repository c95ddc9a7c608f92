//! Time as ids count it, and the system clock.

use crate::system;

pub const TICKS_PER_MILLI: u64 = 10_000;
/// From 1582-10-15 to 1970-01-01.
const UNIX_EPOCH_MILLIS: i64 = 12_219_292_800_000;
const UNIX_EPOCH_TICKS: u64 = UNIX_EPOCH_MILLIS as u64 * TICKS_PER_MILLI;

/// 100 ns ticks since 1582-10-15 UTC. 64 bits reach past the end of version 7's range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Time(pub u64);

impl Time {
    /// Reads the system clock. The value is never cached.
    #[inline]
    pub fn now() -> Self {
        system::now()
    }

    /// As [`Time::now`], where only the millisecond counts. On wasm that is one reading of two.
    #[inline]
    pub fn now_to_the_millisecond() -> Self {
        system::now_to_the_millisecond()
    }

    /// Unix milliseconds, negative before 1970, plus the ticks that follow them.
    #[inline]
    pub fn from_unix(millis: i64, ticks: u32) -> Self {
        Self((millis + UNIX_EPOCH_MILLIS) as u64 * TICKS_PER_MILLI + u64::from(ticks))
    }

    /// The inverse of [`Time::from_unix`].
    #[inline]
    pub fn to_unix(self) -> (i64, u32) {
        let millis = (self.0 / TICKS_PER_MILLI) as i64 - UNIX_EPOCH_MILLIS;
        (millis, (self.0 % TICKS_PER_MILLI) as u32)
    }

    /// The timestamp of version 7, which has no time before 1970.
    #[inline]
    pub fn v7_millis(self) -> u64 {
        self.0.saturating_sub(UNIX_EPOCH_TICKS) / TICKS_PER_MILLI
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn converts_the_time_of_rfc_9562_appendix_a() {
        let time = Time(138_648_505_420_000_000);
        assert_eq!(Time::from_unix(1_645_557_742_000, 0), time);
        assert_eq!(time.to_unix(), (1_645_557_742_000, 0));
        assert_eq!(time.v7_millis(), 1_645_557_742_000);
    }
}
