//! Generators with state of their own. JavaScript holds each by a `handle`.

use super::Scratch;
use super::text::hyphenated;
use crate::builder::{self, Gregorian, Identity};
use crate::clock::Time;
use crate::exclusive::Local;
use crate::fault::Result;
use crate::random_source::{RandomSource, RandomSourceKind};
use crate::sequence::Sequences;
use crate::sequence::UnixSequence;
use sha2::{Digest, Sha256};
use slab::Slab;
use uuid::Uuid;

struct CoreGenerator {
    sequences: Sequences,
    random_source: RandomSource,
}

thread_local! {
    static GENERATORS: Local<Slab<CoreGenerator>> = const { Local::new(Slab::new()) };
}

#[inline]
fn with_all<T>(action: impl FnOnce(&mut Slab<CoreGenerator>) -> T) -> T {
    GENERATORS.with(|all| all.with(action))
}

/// A step leaves its id in the scratch. Passing it back through a closure stalls the processor.
#[inline]
fn with(
    s: &mut Scratch,
    step: impl FnOnce(&mut CoreGenerator, &mut Scratch) -> Result<()>,
) -> Result<()> {
    with_all(|all| step(&mut all[s.handle as usize], s))
}

/// Also leaves a time that no id of the generator has passed.
#[inline]
fn make(
    s: &mut Scratch,
    step: impl FnOnce(&mut CoreGenerator, &mut Scratch) -> Result<()>,
) -> Result<()> {
    with(s, |generator, s| {
        step(generator, s)?;
        s.set_time(generator.sequences.latest());
        Ok(())
    })
}

#[inline]
fn change(s: &mut Scratch, action: impl FnOnce(&mut Sequences, &Scratch)) -> Result<()> {
    with_all(|all| action(&mut all[s.handle as usize].sequences, s));
    Ok(())
}

#[inline(always)]
fn v7(
    CoreGenerator {
        sequences,
        random_source,
    }: &mut CoreGenerator,
    s: &mut Scratch,
) -> Result<()> {
    let now = s.time_or(|| match sequences.unix.is_precise() {
        true => Time::now(),
        false => Time::now_to_the_millisecond(),
    });
    s.set_id(sequences.v7(now, random_source.draw(&s.random)?)?);
    Ok(())
}

#[inline(always)]
fn gregorian(CoreGenerator { sequences, .. }: &mut CoreGenerator, s: &mut Scratch) -> Result<()> {
    s.set_id(sequences.gregorian(s.gregorian(), s.time_or(Time::now), None)?);
    Ok(())
}

/// For `reseed`. A seeded stream stays as it is, whatever else the thread does.
pub fn leap_all() {
    with_all(|all| {
        for (_, generator) in all {
            if !matches!(generator.random_source, RandomSource::Seeded(_)) {
                generator.sequences.unix.leap();
            }
        }
    });
}

pub fn key_of_seed(s: &mut Scratch, seed: &[u8], _: &mut [u8]) -> Result<()> {
    s.key = Sha256::digest(seed).into();
    Ok(())
}

pub fn generator_create(s: &mut Scratch) -> Result<()> {
    let generator = CoreGenerator {
        sequences: Sequences::new(UnixSequence::new(s.precise.get(), s.may_be_cloned.get())),
        random_source: RandomSource::new(RandomSourceKind::ALL[s.random_source as usize], s.key),
    };
    s.handle = with_all(|all| all.insert(generator)) as u32;
    Ok(())
}

pub fn generator_drop(s: &mut Scratch) -> Result<()> {
    with_all(|all| all.remove(s.handle as usize));
    Ok(())
}

/// Draws 16 bytes, and takes from them the parts of the identity that are not given.
pub fn generator_identify(s: &mut Scratch) -> Result<()> {
    with(
        s,
        |CoreGenerator {
             sequences,
             random_source,
         },
         s| {
            let random = Identity::from_random(random_source.draw(&s.random)?);
            sequences.set_identity(Some(s.identity_over(random)));
            Ok(())
        },
    )
}

pub fn generator_renew_node(s: &mut Scratch) -> Result<()> {
    with(
        s,
        |CoreGenerator {
             sequences,
             random_source,
         },
         s| {
            sequences.set_node(Identity::from_random(random_source.draw(&s.random)?).node);
            Ok(())
        },
    )
}

pub fn generator_identity(s: &mut Scratch) -> Result<()> {
    with(s, |generator, s| {
        s.set_identity(Some(generator.sequences.identity()?));
        Ok(())
    })
}

pub fn generator_gregorian(s: &mut Scratch) -> Result<()> {
    make(s, gregorian)
}

pub fn generator_v2(s: &mut Scratch) -> Result<()> {
    make(s, |generator, s| {
        s.set_id(generator.sequences.v2(s.time_or(Time::now), s.local_id())?);
        Ok(())
    })
}

pub fn generator_v4(s: &mut Scratch) -> Result<()> {
    with(s, |generator, s| {
        s.set_id(builder::v4(generator.random_source.draw(&s.random)?));
        Ok(())
    })
}

pub fn generator_v7(s: &mut Scratch) -> Result<()> {
    make(s, v7)
}

/// As in npm `uuid`, each version 6 id has a random identity of its own. Without pools, each has.
pub fn generator_gregorian_text(s: &mut Scratch) -> Result<&[u8]> {
    with(s, |generator, s| {
        if s.gregorian() == Gregorian::V6 || s.is_unpooled.get() {
            let identity = Identity::from_random(generator.random_source.draw(&s.random)?);
            generator.sequences.set_identity(Some(identity));
        }
        gregorian(generator, s)
    })?;
    hyphenated(s)
}

pub fn generator_v7_text(s: &mut Scratch) -> Result<&[u8]> {
    generator_v7(s)?;
    hyphenated(s)
}

pub fn generator_skip_to(s: &mut Scratch) -> Result<()> {
    change(s, |sequences, s| sequences.skip_to(s.time()))
}

pub fn generator_restarts(s: &mut Scratch) -> Result<()> {
    s.restarts = with_all(|all| all[s.handle as usize].sequences.restarts);
    Ok(())
}

pub fn generator_set_restarts(s: &mut Scratch) -> Result<()> {
    change(s, |sequences, s| sequences.set_restarts(s.restarts))
}

pub fn generator_restart(s: &mut Scratch) -> Result<()> {
    change(s, |sequences, _| sequences.restart())
}

pub fn generator_skip_past_v2(s: &mut Scratch) -> Result<()> {
    change(s, |sequences, s| sequences.skip_past_v2(s.id()))
}

pub fn generator_skip_past_v7(s: &mut Scratch) -> Result<()> {
    change(s, |sequences, s| {
        sequences.skip_past_v7(Uuid::from_bytes(s.last_v7))
    })
}

pub fn generator_take_back_v2(s: &mut Scratch) -> Result<()> {
    change(s, |sequences, s| sequences.take_back_v2(s.id()))
}
