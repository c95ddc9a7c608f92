//! Reads back what the builders packed.

use crate::builder::{Gregorian, Identity, LocalId};
use crate::clock::Time;
use crate::fault::{Fault, Result};
use uuid::{Builder, Uuid, Variant, Version};

/// The version bits mean something only under the RFC variant.
fn rfc_version(id: Uuid) -> Option<Version> {
    id.get_version()
        .filter(|_| id.get_variant() == Variant::RFC4122)
}

/// Versions 1, 2, 6 and 7.
pub fn time(id: Uuid) -> Option<Time> {
    let ticks = |id: Uuid| Some(id.get_timestamp()?.to_gregorian().0);
    match rfc_version(id)? {
        Version::Mac | Version::SortMac => ticks(id).map(Time),
        Version::Dce => {
            let v1 = Builder::from_bytes(id.into_bytes()).with_version(Version::Mac);
            Some(Time(ticks(v1.into_uuid())? >> 32 << 32))
        }
        Version::SortRand => Some(Time::from_unix((id.as_u128() >> 80) as i64, 0)),
        _ => None,
    }
}

/// Versions 1, 2 and 6. Version 2 keeps 6 bits of the clock sequence.
pub fn identity(id: Uuid) -> Option<Identity> {
    let [high, low, node @ ..] = *id.as_fields().3;
    let clock_sequence = match rfc_version(id)? {
        Version::Mac | Version::SortMac => u16::from_be_bytes([high & 0x3f, low]),
        Version::Dce => u16::from(high & 0x3f),
        _ => return None,
    };
    Some(Identity {
        node,
        clock_sequence,
    })
}

/// Version 2.
pub fn local_id(id: Uuid) -> Option<LocalId> {
    let (value, _, _, &[_, domain, ..]) = id.as_fields();
    (rfc_version(id)? == Version::Dce).then_some(LocalId { domain, value })
}

/// Packs a version 1 or 6 id again, in the order of `target`.
pub fn repack(id: Uuid, target: Gregorian) -> Result<Uuid> {
    match (rfc_version(id), time(id), identity(id)) {
        (Some(Version::Mac | Version::SortMac), Some(time), Some(identity)) => {
            Ok(target.build(time, identity))
        }
        _ => Err(Fault::Version),
    }
}

/// As npm `uuid` repacks: any id is taken for the other version, and keeps its low half.
pub fn repack_unchecked(id: Uuid, target: Gregorian) -> Uuid {
    let assumed = match target {
        Gregorian::V1 => Version::SortMac,
        Gregorian::V6 => Version::Mac,
    };
    let builder = Builder::from_bytes(id.into_bytes()).with_variant(Variant::RFC4122);
    let repacked = repack(builder.with_version(assumed).into_uuid(), target).expect("v1 or v6");
    Uuid::from_u64_pair(repacked.as_u64_pair().0, id.as_u64_pair().1)
}

/// What strict parsing asks: the RFC variant and a version from 1 to 8, or the one given.
#[inline]
pub fn check_strict(id: Uuid, version: Option<u32>) -> Result<()> {
    let found = id.get_version_num() as u32;
    if id.is_nil() {
        Err(Fault::Nil)
    } else if id.get_variant() != Variant::RFC4122 {
        Err(Fault::Variant)
    } else if !(1..=8).contains(&found) || version.is_some_and(|wanted| wanted != found) {
        Err(Fault::Version)
    } else {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use uuid::uuid;

    const V1: Uuid = uuid!("c232ab00-9414-11ec-b3c8-9f6bdeced846");
    const V2: Uuid = uuid!("000003e8-9414-21ec-b301-9f6bdeced846");
    const V6: Uuid = uuid!("1ec9414c-232a-6b00-b3c8-9f6bdeced846");
    const V7: Uuid = uuid!("017f22e2-79b0-7cc3-98c4-dc0c0c07398f");
    const V1_BITS_UNDER_NCS: Uuid = uuid!("c232ab00-9414-11ec-33c8-9f6bdeced846");

    #[test]
    fn reads_the_time_of_each_version_that_has_one() {
        for id in [V1, V6, V7] {
            assert_eq!(time(id), Some(Time(0x01ec_9414_c232_ab00)));
        }
        assert_eq!(time(V2), Some(Time(0x01ec_9414_0000_0000)));
        assert_eq!(time(V1_BITS_UNDER_NCS), None);
    }

    #[test]
    fn reads_identity_and_local_id() {
        assert_eq!(identity(V6).unwrap().clock_sequence, 0x33c8);
        assert_eq!(identity(V2).unwrap().clock_sequence, 0x33);
        assert_eq!(identity(V7), None);
        assert_eq!(local_id(V2).map(|p| (p.domain, p.value)), Some((1, 1000)));
        assert_eq!(local_id(V1), None);
    }

    #[test]
    fn repacks_only_v1_and_v6() {
        assert_eq!(repack(V1, Gregorian::V6), Ok(V6));
        assert_eq!(repack(V6, Gregorian::V1), Ok(V1));
        for id in [V2, V7, V1_BITS_UNDER_NCS] {
            assert_eq!(repack(id, Gregorian::V6), Err(Fault::Version));
        }
    }

    #[test]
    fn strictness_checks_nil_then_variant_then_version() {
        assert_eq!(check_strict(Uuid::nil(), None), Err(Fault::Nil));
        assert_eq!(check_strict(Uuid::max(), None), Err(Fault::Variant));
        assert_eq!(
            check_strict(V1_BITS_UNDER_NCS, Some(4)),
            Err(Fault::Variant)
        );
        assert_eq!(check_strict(V1, Some(4)), Err(Fault::Version));
        assert_eq!(check_strict(V1, Some(1)), Ok(()));
    }
}
