//! The memory through which hot calls take their arguments and leave their results.

use crate::builder::{Gregorian, Identity, Node, Principal};
use crate::clock::Time;
use crate::name::NameHash;
use uuid::{Bytes, Uuid};

/// In `numbers`, an option that was left out or a part that an id does not have.
pub const ABSENT: u32 = u32::MAX;

/// `src/native/scratch.ts` has the same layout. Every bit pattern is a valid value.
#[repr(C)]
pub struct Scratch {
    pub id: Bytes,
    /// A 128-bit number, high half first, or ticks in the first.
    pub wide: [u64; 2],
    millis: f64,
    ticks: u32,
    pub numbers: [u32; 5],
    /// A node, a field, random bytes or a short name.
    pub bytes: [u8; 256],
    /// Version 4 ids that JavaScript hands out one by one.
    pub pool: [Bytes; 256],
}

impl Scratch {
    pub fn id(&self) -> Uuid {
        Uuid::from_bytes(self.id)
    }

    pub fn set_id(&mut self, id: Uuid) {
        self.id = id.into_bytes();
    }

    pub fn u128(&self) -> u128 {
        u128::from(self.wide[0]) << 64 | u128::from(self.wide[1])
    }

    pub fn set_u128(&mut self, value: u128) {
        self.wide = [(value >> 64) as u64, value as u64];
    }

    pub fn time(&self) -> Time {
        Time::from_unix(self.millis as i64, self.ticks)
    }

    /// A time of NaN stands for the system clock.
    pub fn time_or_now(&self) -> Time {
        if self.millis.is_nan() {
            Time::now()
        } else {
            self.time()
        }
    }

    pub fn set_time(&mut self, time: Time) {
        let (millis, ticks) = time.to_unix();
        (self.millis, self.ticks) = (millis as f64, ticks);
    }

    pub fn first_bytes<const N: usize>(&self) -> [u8; N] {
        *self.bytes.first_chunk().expect("a short field")
    }

    pub fn option(&self, index: usize) -> Option<u32> {
        Some(self.numbers[index]).filter(|&number| number != ABSENT)
    }

    /// `numbers[0]`.
    pub fn gregorian(&self) -> Gregorian {
        Gregorian::of(self.numbers[0]).expect("version 1 or 6")
    }

    /// `numbers[0]`.
    pub fn name_hash(&self) -> NameHash {
        NameHash::of(self.numbers[0]).expect("version 3 or 5")
    }

    /// `numbers[1]`.
    pub fn clock_sequence(&self) -> Option<u16> {
        self.option(1).map(|number| number as u16)
    }

    /// In `bytes`, unless `numbers[2]` is absent.
    pub fn node(&self) -> Option<&Node> {
        self.option(2).and(self.bytes.first_chunk())
    }

    pub fn set_identity(&mut self, identity: Identity) {
        self.numbers[1] = identity.clock_sequence.into();
        self.bytes[..6].copy_from_slice(&identity.node);
    }

    /// `numbers[3]` and `numbers[4]`.
    pub fn principal(&self) -> Principal {
        Principal {
            domain: self.numbers[3] as u8,
            local_id: self.numbers[4],
        }
    }
}
