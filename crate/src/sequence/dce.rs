use super::gregorian::TICKS_END;
use crate::builder::LocalId;
use crate::clock::Time;
use crate::fault::{Fault, Result};
use std::collections::BTreeMap;

const IDS_PER_PERIOD: u8 = 64;

/// Version 2: its time moves once in 2^32 ticks (7 minutes), and within that period only a 6-bit
/// counter tells one local id's ids apart.
pub struct DceSequence {
    period: u64,
    used: BTreeMap<LocalId, u8>,
}

impl DceSequence {
    pub const NEW: Self = Self {
        period: 0,
        used: BTreeMap::new(),
    };

    /// Returns the start of the period and the next counter value.
    pub fn take(&mut self, now: Time, local_id: LocalId) -> Result<(Time, u8)> {
        if now.0 >= TICKS_END {
            return Err(Fault::TimeRange);
        }
        self.advance(now);
        let used = self.used.entry(local_id).or_default();
        if *used >= IDS_PER_PERIOD {
            return Err(Fault::Exhausted);
        }
        *used += 1;
        Ok((Time(self.period << 32), *used - 1))
    }

    /// Undoes the `take` just before it.
    pub fn take_back(&mut self, local_id: LocalId) {
        self.used.entry(local_id).and_modify(|used| *used -= 1);
    }

    /// Gives up the first `count` ids of `local_id` in the period of `time`, and earlier periods.
    pub fn skip(&mut self, time: Time, local_id: LocalId, count: u8) {
        self.advance(time);
        if time.0 >> 32 == self.period {
            let used = self.used.entry(local_id).or_default();
            *used = count.max(*used);
        }
    }

    fn advance(&mut self, time: Time) {
        if time.0 >> 32 > self.period {
            self.period = time.0 >> 32;
            self.used.clear();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn person(value: u32) -> LocalId {
        LocalId { domain: 0, value }
    }

    fn period(number: u64) -> Time {
        Time(number << 32)
    }

    #[test]
    fn gives_each_local_id_64_ids_a_period() {
        let mut sequence = DceSequence::NEW;
        for counter in 0..64 {
            assert_eq!(
                sequence.take(period(5), person(1)),
                Ok((period(5), counter))
            );
        }
        assert_eq!(sequence.take(period(5), person(1)), Err(Fault::Exhausted));
        assert_eq!(sequence.take(period(4), person(1)), Err(Fault::Exhausted));
        assert_eq!(sequence.take(period(4), person(2)), Ok((period(5), 0)));
        assert_eq!(sequence.take(period(6), person(1)), Ok((period(6), 0)));
    }

    #[test]
    fn refuses_to_wrap_at_the_end_of_time() {
        let mut sequence = DceSequence::NEW;
        let taken = sequence.take(Time(TICKS_END), person(1));
        assert_eq!(taken, Err(Fault::TimeRange));
    }

    #[test]
    fn skips_forward_only() {
        let mut sequence = DceSequence::NEW;
        sequence.skip(period(5), person(1), 10);
        sequence.skip(period(5), person(1), 3);
        sequence.skip(period(4), person(1), 60);
        assert_eq!(sequence.take(period(1), person(1)), Ok((period(5), 10)));
    }
}
