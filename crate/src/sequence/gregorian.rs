use crate::clock::Time;
use crate::fault::{Fault, Result};

pub const TICKS_END: u64 = 1 << 60;

/// Versions 1 and 6: every id has a tick of its own, borrowed from the future if the clock is slow.
pub struct GregorianSequence {
    first_unused: Time,
}

impl GregorianSequence {
    pub const NEW: Self = Self {
        first_unused: Time(0),
    };

    /// Takes `count` consecutive ticks and returns the first.
    #[inline]
    pub fn take(&mut self, now: Time, count: u64) -> Result<Time> {
        let first = self.first_unused.max(now);
        if first.0 + count > TICKS_END {
            return Err(Fault::TimeRange);
        }
        self.first_unused = Time(first.0 + count);
        Ok(first)
    }

    /// No tick that was taken is later.
    pub fn latest(&self) -> Time {
        Time(self.first_unused.0.saturating_sub(1))
    }

    /// Gives up every tick before `time`.
    pub fn skip_to(&mut self, time: Time) {
        self.first_unused = self.first_unused.max(time);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn follows_the_clock_forward_only() {
        let mut sequence = GregorianSequence::NEW;
        for (case, now, count, expected) in [
            ("first", 100, 1, Ok(100)),
            ("frozen", 100, 1, Ok(101)),
            ("behind the borrowed tick", 101, 1, Ok(102)),
            ("stepped back", 3, 1, Ok(103)),
            ("a batch", 100, 20_000, Ok(104)),
            ("after the batch", 100, 1, Ok(20_104)),
            ("jumped ahead", 50_000, 1, Ok(50_000)),
            ("past the end", TICKS_END, 1, Err(Fault::TimeRange)),
            ("unharmed by the refusal", 0, 1, Ok(50_001)),
            ("the last tick", TICKS_END - 1, 1, Ok(TICKS_END - 1)),
            ("none left", 0, 1, Err(Fault::TimeRange)),
        ] {
            assert_eq!(
                sequence.take(Time(now), count),
                expected.map(Time),
                "{case}"
            );
        }
    }

    #[test]
    fn skips_forward_only() {
        let mut sequence = GregorianSequence::NEW;
        sequence.skip_to(Time(500));
        sequence.skip_to(Time(400));
        assert_eq!(sequence.take(Time(1), 1), Ok(Time(500)));
    }
}
