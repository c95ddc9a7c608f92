//! Pure builders: parts in, id out. Most are thin layers over the `uuid` crate.

use crate::clock::Time;
use uuid::{Builder, Bytes, Uuid, Variant, Version};

pub type Node = [u8; 6];

/// Who made a version 1, 2 or 6 id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(8))] // Copied as one word.
pub struct Identity {
    pub node: Node,
    /// 14 bits.
    pub clock_sequence: u16,
}

impl Identity {
    /// The node gets the multicast bit, which no network card has (RFC 9562, 6.10).
    pub fn from_random([a, b, c, d, e, f, high, low, ..]: Bytes) -> Self {
        Self {
            node: [a | 1, b, c, d, e, f],
            clock_sequence: u16::from_be_bytes([high, low]) & 0x3fff,
        }
    }

    /// Another identity for each count: every clock sequence in turn, and then the next node.
    #[inline]
    pub fn after(self, restarts: u32) -> Self {
        // Odd, so that none comes twice, and long, to miss neighbours that are numbered from 0.
        const STEP: u16 = 10_125;
        let steps = (restarts as u16).wrapping_mul(STEP);
        let [a, b, low @ ..] = self.node;
        let [c, d, e, f] = u32::from_be_bytes(low)
            .wrapping_add(restarts >> 14)
            .to_be_bytes();
        Self {
            node: [a, b, c, d, e, f],
            clock_sequence: self.clock_sequence.wrapping_add(steps) & 0x3fff,
        }
    }

    /// Replaces the parts that the caller chose.
    #[inline]
    pub fn with(self, node: Option<&Node>, clock_sequence: Option<u16>) -> Self {
        Self {
            node: *node.unwrap_or(&self.node),
            clock_sequence: clock_sequence.unwrap_or(self.clock_sequence),
        }
    }
}

/// The two orders in which a 60-bit Gregorian timestamp is packed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gregorian {
    V1,
    V6,
}

impl Gregorian {
    pub fn of(version: u32) -> Option<Self> {
        match version {
            1 => Some(Self::V1),
            6 => Some(Self::V6),
            _ => None,
        }
    }

    #[inline]
    pub fn build(self, time: Time, identity: Identity) -> Uuid {
        let (counter, node) = (identity.clock_sequence, &identity.node);
        match self {
            Self::V1 => Builder::from_gregorian_timestamp(time.0, counter, node),
            Self::V6 => Builder::from_sorted_gregorian_timestamp(time.0, counter, node),
        }
        .into_uuid()
    }
}

/// Whom a version 2 id stands for within a domain, such as a POSIX user.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct LocalId {
    pub domain: u8,
    pub value: u32,
}

/// Version 1, with the local id in place of the low bits of time and clock sequence.
///
/// ```text
/// local id:32 | time mid:16 | ver:4 time high:12 | var:2 counter:6 | domain:8 | node:48
/// ```
pub fn v2(time: Time, counter: u8, node: Node, local_id: LocalId) -> Uuid {
    let ticks = time.0 >> 32 << 32 | u64::from(local_id.value);
    let clock_sequence = u16::from_be_bytes([counter, local_id.domain]);
    Builder::from_gregorian_timestamp(ticks, clock_sequence, &node)
        .with_version(Version::Dce)
        .into_uuid()
}

#[inline]
pub fn v4(random: Bytes) -> Uuid {
    Builder::from_random_bytes(random).into_uuid()
}

/// Version 7 with a fixed-length counter (RFC 9562, 6.2, method 1).
///
/// ```text
/// millis:48 | ver:4 counter high:12 | var:2 counter low:30 | random:32
/// ```
#[inline]
pub fn v7(millis: u64, counter: u64, random: u32) -> Uuid {
    // Packed as two words: the crate's byte-by-byte builder is several times slower.
    let high = millis << 16 | 0x7000 | counter >> 30;
    let low = 0b10 << 62 | (counter & 0x3fff_ffff) << 32 | u64::from(random);
    Uuid::from_u64_pair(high, low)
}

/// The version that has this number in an id.
pub fn version(number: u32) -> Option<Version> {
    Some(match number {
        0 => Version::Nil,
        1 => Version::Mac,
        2 => Version::Dce,
        3 => Version::Md5,
        4 => Version::Random,
        5 => Version::Sha1,
        6 => Version::SortMac,
        7 => Version::SortRand,
        8 => Version::Custom,
        15 => Version::Max,
        _ => return None,
    })
}

pub const VARIANTS: [Variant; 4] = [
    Variant::NCS,
    Variant::RFC4122,
    Variant::Microsoft,
    Variant::Future,
];

#[cfg(test)]
mod tests {
    use super::*;
    use uuid::uuid;

    const TIME: Time = Time(138_648_505_420_000_000);
    const IDENTITY: Identity = Identity {
        node: [0x9f, 0x6b, 0xde, 0xce, 0xd8, 0x46],
        clock_sequence: 0x33c8,
    };

    #[test]
    fn builds_the_ids_of_rfc_9562_appendix_a() {
        let v1 = uuid!("c232ab00-9414-11ec-b3c8-9f6bdeced846");
        let v6 = uuid!("1ec9414c-232a-6b00-b3c8-9f6bdeced846");
        assert_eq!(Gregorian::V1.build(TIME, IDENTITY), v1);
        assert_eq!(Gregorian::V6.build(TIME, IDENTITY), v6);
        assert_eq!(
            v7(1_645_557_742_000, 0xcc3 << 30 | 0x18c4_dc0c, 0x0c07_398f),
            uuid!("017f22e2-79b0-7cc3-98c4-dc0c0c07398f")
        );
    }

    #[test]
    fn v2_holds_the_local_id() {
        let local_id = LocalId {
            domain: 1,
            value: 1000,
        };
        assert_eq!(
            v2(TIME, 0x33, IDENTITY.node, local_id),
            uuid!("000003e8-9414-21ec-b301-9f6bdeced846")
        );
    }

    #[test]
    fn every_carry_of_the_v7_counter_keeps_the_order() {
        for bit in 1..42 {
            let before = v7(5, (1 << bit) - 1, u32::MAX);
            let after = v7(5, 1 << bit, 0);
            assert!(before < after, "carry into bit {bit}");
            assert_eq!(after.get_version(), Some(Version::SortRand));
            assert_eq!(after.get_variant(), Variant::RFC4122);
        }
        assert!(v7(5, (1 << 42) - 1, u32::MAX) < v7(6, 0, 0));
    }

    #[test]
    fn a_random_identity_is_multicast_and_fits_14_bits() {
        assert_eq!(Identity::from_random([0; 16]).node, [1, 0, 0, 0, 0, 0]);
        assert_eq!(Identity::from_random([0xff; 16]).clock_sequence, 0x3fff);
    }
}
