//! The operating system's clock and randomness.

use crate::clock::Time;
use std::time::{SystemTime, UNIX_EPOCH};

pub fn fill_random(bytes: &mut [u8]) -> bool {
    getrandom::fill(bytes).is_ok()
}

/// Here the finer reading costs no more.
pub use now as now_to_the_millisecond;

#[inline]
pub fn now() -> Time {
    clock_gettime().unwrap_or_else(|| time_of(SystemTime::now()))
}

/// The call behind `SystemTime::now`, without its `Duration` arithmetic, which adds a third.
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
#[inline]
fn clock_gettime() -> Option<Time> {
    let mut time = libc::timespec {
        tv_sec: 0,
        tv_nsec: 0,
    };
    // SAFETY: `time` is a valid `timespec` to write to.
    let status = unsafe { libc::clock_gettime(libc::CLOCK_REALTIME, &mut time) };
    (status == 0).then(|| Time::from_unix(time.tv_sec * 1000, time.tv_nsec as u32 / 100))
}

#[cfg(not(all(target_os = "linux", target_pointer_width = "64")))]
fn clock_gettime() -> Option<Time> {
    None
}

fn time_of(time: SystemTime) -> Time {
    let epoch = Time::from_unix(0, 0).0;
    Time(match time.duration_since(UNIX_EPOCH) {
        Ok(after) => epoch + after.as_secs() * 10_000_000 + u64::from(after.subsec_nanos() / 100),
        Err(before) => epoch.saturating_sub((before.duration().as_nanos() / 100) as u64),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::time::Duration;

    #[test]
    fn now_is_the_system_clock() {
        let system = || time_of(SystemTime::now());
        assert!([system(), Time::now(), system()].is_sorted());
    }

    #[test]
    fn reads_a_system_clock_on_either_side_of_1970() {
        let span = Duration::from_nanos(1_500_300);
        assert_eq!(time_of(UNIX_EPOCH + span).to_unix(), (1, 5003));
        assert_eq!(time_of(UNIX_EPOCH - span).to_unix(), (-2, 4997));
        assert_eq!(time_of(UNIX_EPOCH - span).v7_millis(), 0);
    }
}
