use crate::clock::{TICKS_PER_MILLI, Time};
use crate::fault::{Fault, Result};

const MILLIS_END: u64 = 1 << 48;
/// What follows the millisecond, before the 32 bits that are always random.
const ORDERED_BITS: u32 = 42;
const FRACTION_BITS: u32 = 12;
/// Random steps are this many bits short of a counter's start, so a slot has room for 2^14 ids.
const STEP_SHIFT: u32 = 13;

/// Version 7: a counter that starts at random in each slot of time, in the lower half of its range.
///
/// ```text
/// by default    millis:48 | counter:42                 (RFC 9562, 6.2, method 1)
/// if precise    millis:48 | fraction:12 | counter:30   (method 3, as in PostgreSQL 18)
/// ```
#[derive(Debug, PartialEq, Eq)]
pub struct UnixSequence {
    fraction_bits: u32,
    /// A clone of this state may be counting too, so every step is a random one.
    may_be_cloned: bool,
    /// The next id leaps by as many random bits as a slot starts with.
    must_leap: bool,
    last_reading: u64,
    /// Sets apart the counters of runs that revisit a time, even if their random bits are the same.
    offset: u64,
    slot: u64,
    /// `None` until `slot` has an id.
    next_counter: Option<u64>,
}

impl UnixSequence {
    pub const NEW: Self = Self::new(false, false);

    pub const fn new(is_precise: bool, may_be_cloned: bool) -> Self {
        Self {
            fraction_bits: if is_precise { FRACTION_BITS } else { 0 },
            may_be_cloned,
            must_leap: false,
            last_reading: 0,
            offset: 0,
            slot: 0,
            next_counter: None,
        }
    }

    pub fn is_precise(&self) -> bool {
        self.fraction_bits > 0
    }

    #[inline]
    pub fn set_may_be_cloned(&mut self, may_be_cloned: bool) {
        self.may_be_cloned = may_be_cloned;
    }

    /// Takes `count` consecutive values of the 42 bits. Returns their millisecond and the first.
    #[inline]
    pub fn take(&mut self, now: Time, count: u32, random: u64) -> Result<(u64, u64)> {
        let (now, count) = (self.slot_of(now), u64::from(count));
        let bits = ORDERED_BITS - self.fraction_bits;
        let start = random.wrapping_add(self.offset >> (65 - bits)) % (1 << (bits - 1));
        let next = self.next_counter.map(|next| next + self.gap(now, start));
        let (slot, counter) = match next {
            Some(next) if now <= self.slot && next + count <= 1 << bits => (self.slot, next),
            Some(_) => (now.max(self.slot + 1), start),
            None => (now.max(self.slot), start),
        };
        let millis = slot >> self.fraction_bits;
        if millis >= MILLIS_END {
            return Err(Fault::TimeRange);
        }
        (self.slot, self.next_counter) = (slot, Some(counter + count));
        (self.must_leap, self.last_reading) = (false, now);
        Ok((millis, (slot << bits | counter) % (1 << ORDERED_BITS)))
    }

    #[inline]
    fn slot_of(&self, time: Time) -> u64 {
        match self.is_precise() {
            false => time.v7_millis(),
            true => {
                let fraction = ((time.0 % TICKS_PER_MILLI) << FRACTION_BITS) / TICKS_PER_MILLI;
                time.v7_millis() << FRACTION_BITS | fraction
            }
        }
    }

    /// Leaping at every id would use up slots faster than the clock brings them.
    #[inline]
    fn gap(&self, now: u64, random: u64) -> u64 {
        if self.must_leap || (self.may_be_cloned && now != self.last_reading) {
            random
        } else if self.may_be_cloned {
            random >> STEP_SHIFT
        } else {
            0
        }
    }

    /// Makes the next id as fresh as the first of a slot, and still in order.
    pub fn leap(&mut self) {
        self.must_leap = true;
    }

    /// The millisecond of the last id, unless it has been skipped since.
    pub fn latest(&self) -> Option<u64> {
        self.next_counter.map(|_| self.slot >> self.fraction_bits)
    }

    /// Gives up every millisecond before `millis`.
    pub fn skip_to(&mut self, millis: u64) {
        if millis << self.fraction_bits > self.slot {
            (self.slot, self.next_counter) = (millis << self.fraction_bits, None);
        }
    }

    /// Only where neither sequence is precise. The other counts on too, so this one leaps.
    pub fn go_on_from(&mut self, millis: u64, counter: u64) {
        (self.slot, self.next_counter) = (millis, Some(counter + 1));
        self.leap();
    }

    /// Forgets every time, so that the next id has the clock's.
    pub fn rewind(&mut self) {
        (self.slot, self.next_counter) = (0, None);
    }

    /// A counter that is under way belongs to the old count, so its slot is given up.
    pub fn set_restarts(&mut self, restarts: u32) {
        self.slot += u64::from(self.next_counter.take().is_some());
        // Multiples of the golden ratio stay as far apart as any can.
        self.offset = u64::from(restarts).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SEED: u64 = 77;
    const COUNTER_END: u64 = 1 << 42;
    const LAST: u64 = COUNTER_END - 1;

    fn at(millis: u64, next_counter: u64) -> UnixSequence {
        UnixSequence {
            slot: millis,
            next_counter: Some(next_counter),
            ..UnixSequence::NEW
        }
    }

    fn ms(millis: i64) -> Time {
        Time::from_unix(millis, 0)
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
                sequence.take(ms(now), count, SEED),
                Ok((millis, counter)),
                "{case}"
            );
            let next = Some(counter + u64::from(count));
            assert_eq!(
                (sequence.slot, sequence.next_counter),
                (millis, next),
                "{case}"
            );
        }
    }

    #[test]
    fn counts_through_every_carry() {
        for bit in 1..42 {
            let mut sequence = at(10, (1 << bit) - 1);
            assert_eq!(sequence.take(ms(10), 1, SEED), Ok((10, (1 << bit) - 1)));
            assert_eq!(sequence.take(ms(10), 1, SEED), Ok((10, 1 << bit)));
        }
    }

    #[test]
    fn a_seed_leaves_half_the_counter_free() {
        let mut sequence = UnixSequence::NEW;
        assert_eq!(sequence.take(ms(1), 1, u64::MAX), Ok((1, (1 << 41) - 1)));
    }

    #[test]
    fn refuses_to_wrap_at_the_end_of_time() {
        let mut sequence = at(MILLIS_END - 1, COUNTER_END);
        assert_eq!(sequence.take(ms(0), 1, SEED), Err(Fault::TimeRange));
        assert_eq!(sequence, at(MILLIS_END - 1, COUNTER_END));
    }

    #[test]
    fn skips_forward_only() {
        let mut sequence = at(10, 5);
        sequence.skip_to(10);
        assert_eq!(sequence.take(ms(0), 1, SEED), Ok((10, 5)));
        sequence.skip_to(20);
        assert_eq!(sequence.take(ms(0), 1, SEED), Ok((20, SEED)));
    }

    #[test]
    fn a_precise_counter_carries_into_the_fraction_and_the_millisecond() {
        let mut sequence = UnixSequence::new(true, false);
        let last_tick = Time::from_unix(10, 9999);
        assert_eq!(sequence.take(ms(10), 1, SEED), Ok((10, SEED)));
        sequence.next_counter = Some(1 << 30);
        assert_eq!(sequence.take(ms(10), 1, SEED), Ok((10, 1 << 30 | SEED)));
        assert_eq!(
            sequence.take(last_tick, 1, SEED),
            Ok((10, 4095 << 30 | SEED))
        );
        sequence.next_counter = Some(1 << 30);
        assert_eq!(sequence.take(last_tick, 1, SEED), Ok((11, SEED)));
    }

    #[test]
    fn a_leap_is_taken_once_and_keeps_the_order() {
        let mut sequence = at(10, 5);
        sequence.leap();
        assert_eq!(sequence.take(ms(3), 1, SEED), Ok((10, 5 + SEED)));
        assert_eq!(sequence.take(ms(3), 1, SEED), Ok((10, 6 + SEED)));
        sequence = at(10, LAST);
        sequence.leap();
        assert_eq!(sequence.take(ms(3), 1, SEED), Ok((11, SEED)));
    }
}
