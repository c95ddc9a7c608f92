//! The pure builders.

use super::Scratch;
use crate::builder::{self, Identity, VARIANTS};
use crate::clock::Time;
use crate::fault::Result;
use uuid::{Builder, Variant, Version};

fn identity(s: &Scratch) -> Identity {
    Identity {
        node: *s.node().expect("a node"),
        clock_sequence: s.clock_sequence.get().expect("a counter") as u16,
    }
}

fn version(s: &Scratch) -> Version {
    let version = s.version.get().and_then(builder::version);
    version.expect("a known version")
}

pub fn build_gregorian(s: &mut Scratch) -> Result<()> {
    s.set_id(s.gregorian().build(Time(s.gregorian_ticks), identity(s)));
    Ok(())
}

pub fn build_v2(s: &mut Scratch) -> Result<()> {
    let (time, identity) = (Time(s.gregorian_ticks), identity(s));
    let counter = identity.clock_sequence as u8;
    s.set_id(builder::v2(time, counter, identity.node, s.local_id()));
    Ok(())
}

pub fn build_v7(s: &mut Scratch) -> Result<()> {
    let [tail @ .., _, _, _, _, _, _] = s.random;
    s.set_id(Builder::from_unix_timestamp_millis(s.time().v7_millis(), &tail).into_uuid());
    Ok(())
}

pub fn stamp(s: &mut Scratch) -> Result<()> {
    let builder = Builder::from_bytes(s.id).with_variant(Variant::RFC4122);
    s.set_id(builder.with_version(version(s)).into_uuid());
    Ok(())
}

pub fn with_version(s: &mut Scratch) -> Result<()> {
    let builder = Builder::from_bytes(s.id).with_version(version(s));
    s.set_id(builder.into_uuid());
    Ok(())
}

pub fn with_variant(s: &mut Scratch) -> Result<()> {
    let variant = VARIANTS[s.variant as usize];
    s.set_id(Builder::from_bytes(s.id).with_variant(variant).into_uuid());
    Ok(())
}
