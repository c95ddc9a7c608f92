//! Generators with state of their own. JavaScript holds each by a `handle`.

use super::Scratch;
use super::text::hyphenated;
use crate::builder::{self, Gregorian, Identity};
use crate::clock::Time;
use crate::exclusive::Local;
use crate::fault::Result;
use crate::generator::Generator;
use crate::sequence::UnixSequence;
use crate::source::{Source, SourceKind};
use sha2::{Digest, Sha256};
use slab::Slab;
use uuid::Uuid;

struct Machine {
    generator: Generator,
    source: Source,
}

thread_local! {
    static MACHINES: Local<Slab<Machine>> = const { Local::new(Slab::new()) };
}

#[inline]
fn with_all<T>(action: impl FnOnce(&mut Slab<Machine>) -> T) -> T {
    MACHINES.with(|all| all.with(action))
}

#[inline]
fn with<T>(s: &Scratch, action: impl FnOnce(&mut Machine) -> T) -> T {
    with_all(|all| action(&mut all[s.handle as usize]))
}

/// Leaves the id, and a time that no id of the machine has passed.
#[inline]
fn make(s: &mut Scratch, step: impl FnOnce(&mut Machine, &Scratch) -> Result<Uuid>) -> Result<()> {
    let (id, latest) = with(s, |machine| (step(machine, s), machine.generator.latest()));
    s.set_id(id?);
    s.set_time(latest);
    Ok(())
}

#[inline]
fn make_text(
    s: &mut Scratch,
    step: impl FnOnce(&mut Machine, &Scratch) -> Result<Uuid>,
) -> Result<&[u8]> {
    s.set_id(with(s, |machine| step(machine, s))?);
    hyphenated(s)
}

#[inline]
fn v7(Machine { generator, source }: &mut Machine, s: &Scratch) -> Result<Uuid> {
    let now = s.time_or(|| match generator.unix.is_precise() {
        true => Time::now(),
        false => Time::now_to_the_millisecond(),
    });
    generator.v7(now, source.draw(&s.random)?)
}

/// For `reseed`. A seeded stream stays as it is, whatever else the thread does.
pub fn leap_all() {
    with_all(|all| {
        for (_, machine) in all {
            if !matches!(machine.source, Source::Seeded(_)) {
                machine.generator.unix.leap();
            }
        }
    });
}

pub fn key_of_seed(s: &mut Scratch, seed: &[u8], _: &mut [u8]) -> Result<()> {
    s.key = Sha256::digest(seed).into();
    Ok(())
}

pub fn machine_create(s: &mut Scratch) -> Result<()> {
    let machine = Machine {
        generator: Generator::new(UnixSequence::new(s.precise.get(), s.may_be_cloned.get())),
        source: Source::new(SourceKind::ALL[s.source as usize], s.key),
    };
    s.handle = with_all(|all| all.insert(machine)) as u32;
    Ok(())
}

pub fn machine_drop(s: &mut Scratch) -> Result<()> {
    with_all(|all| all.remove(s.handle as usize));
    Ok(())
}

/// Draws 16 bytes, and takes from them the parts of the identity that are not given.
pub fn machine_identify(s: &mut Scratch) -> Result<()> {
    let random = with(s, |machine| machine.source.draw(&s.random))?;
    let identity = Some(s.identity_over(Identity::from_random(random)));
    with(s, |machine| machine.generator.set_identity(identity));
    Ok(())
}

pub fn machine_identity(s: &mut Scratch) -> Result<()> {
    s.set_identity(Some(with(s, |machine| machine.generator.identity())?));
    Ok(())
}

pub fn machine_gregorian(s: &mut Scratch) -> Result<()> {
    make(s, |machine, s| {
        let now = s.time_or(Time::now);
        machine.generator.gregorian(s.gregorian(), now, None)
    })
}

pub fn machine_v2(s: &mut Scratch) -> Result<()> {
    make(s, |machine, s| {
        machine.generator.v2(s.time_or(Time::now), s.principal())
    })
}

pub fn machine_v4(s: &mut Scratch) -> Result<()> {
    let random = with(s, |machine| machine.source.draw(&s.random))?;
    s.set_id(builder::v4(random));
    Ok(())
}

pub fn machine_v7(s: &mut Scratch) -> Result<()> {
    make(s, v7)
}

pub fn machine_v1_text(s: &mut Scratch) -> Result<&[u8]> {
    make_text(s, |machine, s| {
        machine.generator.gregorian(Gregorian::V1, s.time(), None)
    })
}

/// As in npm `uuid`, each id has a random identity of its own.
pub fn machine_v6_text(s: &mut Scratch) -> Result<&[u8]> {
    make_text(s, |machine, s| {
        machine.generator.set_identity(None);
        machine.generator.gregorian(Gregorian::V6, s.time(), None)
    })
}

pub fn machine_v7_text(s: &mut Scratch) -> Result<&[u8]> {
    make_text(s, v7)
}

pub fn machine_skip_to(s: &mut Scratch) -> Result<()> {
    with(s, |machine| machine.generator.skip_to(s.time()));
    Ok(())
}

pub fn machine_set_restarts(s: &mut Scratch) -> Result<()> {
    with(s, |machine| machine.generator.set_restarts(s.restarts));
    Ok(())
}

pub fn machine_rewind(s: &mut Scratch) -> Result<()> {
    with(s, |machine| machine.generator.rewind());
    Ok(())
}

pub fn machine_skip_past_v2(s: &mut Scratch) -> Result<()> {
    with(s, |machine| machine.generator.skip_past_v2(s.id()));
    Ok(())
}

pub fn machine_take_back_v2(s: &mut Scratch) -> Result<()> {
    with(s, |machine| machine.generator.take_back_v2(s.id()));
    Ok(())
}
