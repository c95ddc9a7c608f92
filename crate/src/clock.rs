//! Time as ids count it, and the system clock.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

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
        Self::from_clock_gettime().unwrap_or_else(|| Self::from_system(SystemTime::now()))
    }

    /// The call behind `SystemTime::now`, without its `Duration` arithmetic, which adds a third.
    #[cfg(all(target_os = "linux", target_pointer_width = "64"))]
    #[inline]
    fn from_clock_gettime() -> Option<Self> {
        let mut time = libc::timespec {
            tv_sec: 0,
            tv_nsec: 0,
        };
        // SAFETY: `time` is a valid `timespec` to write to.
        let status = unsafe { libc::clock_gettime(libc::CLOCK_REALTIME, &mut time) };
        (status == 0).then(|| Self::from_unix(time.tv_sec * 1000, time.tv_nsec as u32 / 100))
    }

    #[cfg(not(all(target_os = "linux", target_pointer_width = "64")))]
    fn from_clock_gettime() -> Option<Self> {
        None
    }

    fn from_system(time: SystemTime) -> Self {
        let ticks = |span: Duration| {
            span.as_secs() * 1000 * TICKS_PER_MILLI + u64::from(span.subsec_nanos() / 100)
        };
        Self(match time.duration_since(UNIX_EPOCH) {
            Ok(after) => UNIX_EPOCH_TICKS + ticks(after),
            Err(before) => UNIX_EPOCH_TICKS.saturating_sub(ticks(before.duration())),
        })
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

    #[test]
    fn now_is_the_system_clock() {
        let system = || Time::from_system(SystemTime::now());
        assert!([system(), Time::now(), system()].is_sorted());
    }

    #[test]
    fn reads_a_system_clock_on_either_side_of_1970() {
        let span = Duration::from_nanos(1_500_300);
        assert_eq!(Time::from_system(UNIX_EPOCH + span).to_unix(), (1, 5003));
        assert_eq!(Time::from_system(UNIX_EPOCH - span).to_unix(), (-2, 4997));
        assert_eq!(Time::from_system(UNIX_EPOCH - span).v7_millis(), 0);
    }
}
