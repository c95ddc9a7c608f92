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

/// A step leaves its id in the scratch. Passing it back through a closure stalls the processor.
#[inline]
fn with(
    s: &mut Scratch,
    step: impl FnOnce(&mut Machine, &mut Scratch) -> Result<()>,
) -> Result<()> {
    with_all(|all| step(&mut all[s.handle as usize], s))
}

/// Also leaves a time that no id of the machine has passed.
#[inline]
fn make(
    s: &mut Scratch,
    step: impl FnOnce(&mut Machine, &mut Scratch) -> Result<()>,
) -> Result<()> {
    with(s, |machine, s| {
        step(machine, s)?;
        s.set_time(machine.generator.latest());
        Ok(())
    })
}

#[inline]
fn change(s: &mut Scratch, action: impl FnOnce(&mut Generator, &Scratch)) -> Result<()> {
    with_all(|all| action(&mut all[s.handle as usize].generator, s));
    Ok(())
}

#[inline(always)]
fn v7(Machine { generator, source }: &mut Machine, s: &mut Scratch) -> Result<()> {
    let now = s.time_or(|| match generator.unix.is_precise() {
        true => Time::now(),
        false => Time::now_to_the_millisecond(),
    });
    s.set_id(generator.v7(now, source.draw(&s.random)?)?);
    Ok(())
}

#[inline(always)]
fn gregorian(Machine { generator, .. }: &mut Machine, s: &mut Scratch) -> Result<()> {
    s.set_id(generator.gregorian(s.gregorian(), s.time_or(Time::now), None)?);
    Ok(())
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
    with(s, |Machine { generator, source }, s| {
        let random = Identity::from_random(source.draw(&s.random)?);
        generator.set_identity(Some(s.identity_over(random)));
        Ok(())
    })
}

pub fn machine_renew_node(s: &mut Scratch) -> Result<()> {
    with(s, |Machine { generator, source }, s| {
        generator.set_node(Identity::from_random(source.draw(&s.random)?).node);
        Ok(())
    })
}

pub fn machine_identity(s: &mut Scratch) -> Result<()> {
    with(s, |machine, s| {
        s.set_identity(Some(machine.generator.identity()?));
        Ok(())
    })
}

pub fn machine_gregorian(s: &mut Scratch) -> Result<()> {
    make(s, gregorian)
}

pub fn machine_v2(s: &mut Scratch) -> Result<()> {
    make(s, |machine, s| {
        s.set_id(machine.generator.v2(s.time_or(Time::now), s.principal())?);
        Ok(())
    })
}

pub fn machine_v4(s: &mut Scratch) -> Result<()> {
    with(s, |machine, s| {
        s.set_id(builder::v4(machine.source.draw(&s.random)?));
        Ok(())
    })
}

pub fn machine_v7(s: &mut Scratch) -> Result<()> {
    make(s, v7)
}

/// As in npm `uuid`, each version 6 id has a random identity of its own. Without pools, each has.
pub fn machine_gregorian_text(s: &mut Scratch) -> Result<&[u8]> {
    with(s, |machine, s| {
        if s.gregorian() == Gregorian::V6 || s.is_unpooled.get() {
            let identity = Identity::from_random(machine.source.draw(&s.random)?);
            machine.generator.set_identity(Some(identity));
        }
        gregorian(machine, s)
    })?;
    hyphenated(s)
}

pub fn machine_v7_text(s: &mut Scratch) -> Result<&[u8]> {
    with(s, v7)?;
    hyphenated(s)
}

pub fn machine_skip_to(s: &mut Scratch) -> Result<()> {
    change(s, |generator, s| generator.skip_to(s.time()))
}

pub fn machine_restarts(s: &mut Scratch) -> Result<()> {
    s.restarts = with_all(|all| all[s.handle as usize].generator.restarts);
    Ok(())
}

pub fn machine_set_restarts(s: &mut Scratch) -> Result<()> {
    change(s, |generator, s| generator.set_restarts(s.restarts))
}

pub fn machine_restart(s: &mut Scratch) -> Result<()> {
    change(s, |generator, _| generator.restart())
}

pub fn machine_skip_past_v2(s: &mut Scratch) -> Result<()> {
    change(s, |generator, s| generator.skip_past_v2(s.id()))
}

pub fn machine_take_back_v2(s: &mut Scratch) -> Result<()> {
    change(s, |generator, s| generator.take_back_v2(s.id()))
}
