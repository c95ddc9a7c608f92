//! The state that keeps time-based ids from repeating. Each sequence is told the time and reads
//! no clock, never goes back by itself, and never waits.

mod dce;
mod gregorian;
mod unix;

use crate::builder::{self, Gregorian, Identity, LocalId, Node};
use crate::clock::Time;
use crate::exclusive::Shared;
use crate::fault::Result;
use crate::{inspect, random};
use dce::DceSequence;
use gregorian::GregorianSequence;
pub use unix::UnixSequence;
use uuid::{Bytes, Uuid};

/// The sequences of one generator. Time and randomness are arguments.
pub struct Sequences {
    identity: Option<Identity>,
    /// How often it, or another generator of its store, has started again from the clock.
    pub(crate) restarts: u32,
    pub(crate) gregorian: GregorianSequence,
    pub(crate) unix: UnixSequence,
    dce: DceSequence,
}

/// Those of the built-in generator: one set for all the threads of the process.
pub(crate) static BUILT_IN: Shared<Sequences> = Shared::new(Sequences::NEW);

impl Sequences {
    pub const NEW: Self = Self::new(UnixSequence::NEW);

    pub const fn new(unix: UnixSequence) -> Self {
        Self {
            identity: None,
            restarts: 0,
            gregorian: GregorianSequence::NEW,
            unix,
            dce: DceSequence::NEW,
        }
    }

    /// From the identity that was set, or else from a random one, which is kept.
    #[inline]
    pub fn identity(&mut self) -> Result<Identity> {
        let first = match self.identity {
            Some(identity) => identity,
            None => *self
                .identity
                .insert(Identity::from_random(random::block()?)),
        };
        Ok(if self.restarts == 0 {
            first
        } else {
            first.after(self.restarts)
        })
    }

    pub fn set_identity(&mut self, identity: Option<Identity>) {
        self.identity = identity;
    }

    /// The clock sequence stays, so that each count of restarts still has one of its own.
    pub fn set_node(&mut self, node: Node) {
        self.identity = self.identity.map(|identity| Identity { node, ..identity });
    }

    #[inline]
    pub fn gregorian(
        &mut self,
        version: Gregorian,
        now: Time,
        node: Option<&Node>,
    ) -> Result<Uuid> {
        let identity = self.identity()?.with(node, None);
        Ok(version.build(self.gregorian.take(now, 1)?, identity))
    }

    pub fn v2(&mut self, now: Time, local_id: LocalId) -> Result<Uuid> {
        let node = self.identity()?.node;
        let (time, counter) = self.dce.take(now, local_id)?;
        Ok(builder::v2(time, counter, node, local_id))
    }

    /// The first 8 random bytes seed a new millisecond's counter; the last 4 end the id.
    #[inline(always)]
    pub fn v7(&mut self, now: Time, random: Bytes) -> Result<Uuid> {
        let random = u128::from_be_bytes(random);
        let (millis, counter) = self.unix.take(now, 1, (random >> 64) as u64)?;
        Ok(builder::v7(millis, counter, random as u32))
    }

    /// No later version 1, 6 or 7 id has a time before `time`.
    pub fn skip_to(&mut self, time: Time) {
        self.gregorian.skip_to(time);
        self.unix.skip_to(time.v7_millis());
    }

    pub fn set_restarts(&mut self, restarts: u32) {
        self.restarts = restarts;
        self.unix.set_restarts(restarts);
    }

    /// Versions 1, 6 and 7 start again from the clock. The next count sets their ids apart.
    /// Version 2 has no clock sequence to spare, and stays where it is.
    pub fn restart(&mut self) {
        self.set_restarts(self.restarts + 1);
        self.gregorian = GregorianSequence::NEW;
        self.unix.rewind();
    }

    /// Counts a version 2 id, and those before it, as made.
    pub fn skip_past_v2(&mut self, id: Uuid) {
        let parts = (
            inspect::time(id),
            inspect::local_id(id),
            inspect::identity(id),
        );
        if let (Some(time), Some(local_id), Some(identity)) = parts {
            self.dce
                .skip(time, local_id, identity.clock_sequence as u8 + 1);
        }
    }

    /// Goes on from a version 7 id of another generator, which is later than any of this one's.
    pub fn skip_past_v7(&mut self, id: Uuid) {
        let (high, low) = id.as_u64_pair();
        let counter = (high & 0xfff) << 30 | low << 2 >> 34;
        self.unix.go_on_from(high >> 16, counter);
    }

    /// Counts the last version 2 id, which nobody was given, as not made.
    pub fn take_back_v2(&mut self, id: Uuid) {
        if let Some(local_id) = inspect::local_id(id) {
            self.dce.take_back(local_id);
        }
    }

    /// No version 1, 6 or 7 id so far has a later time.
    #[inline]
    pub fn latest(&self) -> Time {
        let unix = self
            .unix
            .latest()
            .map(|millis| Time::from_unix(millis as i64, 0));
        self.gregorian.latest().max(unix.unwrap_or(Time(0)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::thread;

    #[test]
    fn v1_and_v6_share_their_ticks_and_identity() {
        let mut sequences = Sequences::NEW;
        let v1 = sequences.gregorian(Gregorian::V1, Time(9), None).unwrap();
        let v6 = sequences.gregorian(Gregorian::V6, Time(9), None).unwrap();
        let ticks = |id: Uuid| id.get_timestamp().unwrap().to_gregorian().0;
        assert_eq!((ticks(v1), ticks(v6)), (9, 10));
        assert_eq!(v1.as_fields().3, v6.as_fields().3);
    }

    #[test]
    fn goes_on_from_the_version_7_id_of_rfc_9562_appendix_a() {
        let mut sequences = Sequences::NEW;
        sequences.skip_past_v7(Uuid::from_u128(0x017f22e2_79b0_7cc3_98c4_dc0c0c07398f));
        let next = sequences.v7(Time(0), [0; 16]).unwrap();
        assert_eq!(next.as_u128(), 0x017f22e2_79b0_7cc3_98c4_dc0d00000000);
    }

    #[test]
    fn threads_of_the_built_in_generator_never_meet() {
        // Equal random bytes leave the counter as the only difference between the ids.
        let make = || -> Vec<Uuid> {
            (0..10_000)
                .map(|_| {
                    BUILT_IN
                        .with(|built_in| built_in.v7(Time::now(), [0; 16]))
                        .unwrap()
                })
                .collect()
        };
        let threads: Vec<_> = (0..4).map(|_| thread::spawn(make)).collect();
        let mut all = Vec::new();
        for thread in threads {
            let ids = thread.join().unwrap();
            assert!(ids.is_sorted());
            all.extend(ids);
        }
        all.sort();
        all.dedup();
        assert_eq!(all.len(), 40_000);
    }
}
