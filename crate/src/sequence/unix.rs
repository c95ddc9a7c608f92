use crate::fault::{Fault, Result};

const MILLIS_END: u64 = 1 << 48;
const COUNTER_END: u64 = 1 << 42;
/// A new millisecond's counter starts in the lower half, which leaves it 2^41 ids at least.
const SEED_MASK: u64 = COUNTER_END / 2 - 1;

/// Version 7: a 42-bit counter that starts at random in each millisecond.
#[derive(Debug, PartialEq, Eq)]
pub struct UnixSequence {
    millis: u64,
    /// `None` until `millis` has an id.
    next_counter: Option<u64>,
}

impl UnixSequence {
    pub const NEW: Self = Self {
        millis: 0,
        next_counter: None,
    };

    /// Takes `count` consecutive counter values. Returns their millisecond and the first of them.
    #[inline]
    pub fn take(&mut self, now: u64, count: u32, seed: u64) -> Result<(u64, u64)> {
        let count = u64::from(count);
        let (millis, counter) = match self.next_counter {
            Some(next) if now <= self.millis && next + count <= COUNTER_END => (self.millis, next),
            Some(_) => (now.max(self.millis + 1), seed & SEED_MASK),
            None => (now.max(self.millis), seed & SEED_MASK),
        };
        if millis >= MILLIS_END {
            return Err(Fault::TimeRange);
        }
        self.millis = millis;
        self.next_counter = Some(counter + count);
        Ok((millis, counter))
    }

    /// The millisecond of the last id, unless it has been skipped since.
    pub fn latest(&self) -> Option<u64> {
        self.next_counter.map(|_| self.millis)
    }

    /// Gives up every millisecond before `millis`.
    pub fn skip_to(&mut self, millis: u64) {
        if millis > self.millis {
            self.millis = millis;
            self.next_counter = None;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SEED: u64 = 77;
    const LAST: u64 = COUNTER_END - 1;

    fn at(millis: u64, next_counter: u64) -> UnixSequence {
        UnixSequence {
            millis,
            next_counter: Some(next_counter),
        }
    }

    #[test]
    fn steps_from_each_state() {
        for (case, mut sequence, now, count, (millis, counter)) in [
            ("first", UnixSequence::NEW, 10, 1, (10, SEED)),
            ("first, in 1970", UnixSequence::NEW, 0, 1, (0, SEED)),
            ("frozen", at(10, 5), 10, 1, (10, 5)),
            ("next millisecond", at(10, 5), 11, 1, (11, SEED)),
            ("stepped back", at(10, 5), 9, 1, (10, 5)),
            ("the last value", at(10, LAST), 10, 1, (10, LAST)),
            ("overflow", at(10, COUNTER_END), 10, 1, (11, SEED)),
            (
                "overflow, stepped back",
                at(10, COUNTER_END),
                2,
                1,
                (11, SEED),
            ),
            (
                "a batch that just fits",
                at(10, LAST - 9),
                10,
                10,
                (10, LAST - 9),
            ),
            (
                "a batch that does not",
                at(10, LAST - 8),
                10,
                10,
                (11, SEED),
            ),
        ] {
            assert_eq!(
                sequence.take(now, count, SEED),
                Ok((millis, counter)),
                "{case}"
            );
            assert_eq!(sequence, at(millis, counter + u64::from(count)), "{case}");
        }
    }

    #[test]
    fn counts_through_every_carry() {
        for bit in 1..42 {
            let mut sequence = at(10, (1 << bit) - 1);
            assert_eq!(sequence.take(10, 1, SEED), Ok((10, (1 << bit) - 1)));
            assert_eq!(sequence.take(10, 1, SEED), Ok((10, 1 << bit)));
        }
    }

    #[test]
    fn a_seed_leaves_half_the_counter_free() {
        let mut sequence = UnixSequence::NEW;
        assert_eq!(sequence.take(1, 1, u64::MAX), Ok((1, (1 << 41) - 1)));
    }

    #[test]
    fn refuses_to_wrap_at_the_end_of_time() {
        let mut sequence = at(MILLIS_END - 1, COUNTER_END);
        assert_eq!(sequence.take(0, 1, SEED), Err(Fault::TimeRange));
        assert_eq!(sequence, at(MILLIS_END - 1, COUNTER_END));
    }

    #[test]
    fn skips_forward_only() {
        let mut sequence = at(10, 5);
        sequence.skip_to(10);
        assert_eq!(sequence.take(0, 1, SEED), Ok((10, 5)));
        sequence.skip_to(20);
        assert_eq!(sequence.take(0, 1, SEED), Ok((20, SEED)));
    }
}
