//! Fills arrays with ids. Time-based ones come from the built-in generator, a run at a time: the
//! clock stays fresh, and other threads wait only while a run is reserved, not while it is written.

use crate::builder::{self, Gregorian, Identity};
use crate::clock::Time;
use crate::fault::Result;
use crate::random;
use crate::sequence::BUILT_IN;
use uuid::Bytes;

/// Small enough to stay in the first-level cache, and to take a few microseconds.
const RUN: usize = 1024;

pub fn fill_v4(ids: &mut [Bytes]) -> Result<()> {
    for run in ids.chunks_mut(RUN) {
        random::fill(run.as_flattened_mut())?;
        for id in run {
            *id = builder::v4(*id).into_bytes();
        }
    }
    Ok(())
}

pub fn fill_v7(ids: &mut [Bytes], may_be_cloned: bool) -> Result<()> {
    let mut tails = [[0; 4]; RUN];
    for run in ids.chunks_mut(RUN) {
        match tails[..run.len()].as_flattened_mut() {
            // The cipher is slow for a few bytes.
            few if few.len() <= 256 => {
                for part in few.chunks_mut(16) {
                    part.copy_from_slice(&random::block()?[..part.len()]);
                }
            }
            many => random::fill(many)?,
        }
        let seed = u128::from_be_bytes(random::block()?) as u64;
        let now = Time::now_to_the_millisecond();
        let (millis, first) = BUILT_IN.with(|built_in| {
            built_in.unix.set_may_be_cloned(may_be_cloned);
            built_in.unix.take(now, run.len() as u32, seed)
        })?;
        for ((id, tail), counter) in run.iter_mut().zip(tails).zip(first..) {
            *id = builder::v7(millis, counter, u32::from_ne_bytes(tail)).into_bytes();
        }
    }
    Ok(())
}

/// If the process `may_be_cloned`, each id has a random identity of its own.
pub fn fill_gregorian(ids: &mut [Bytes], version: Gregorian, may_be_cloned: bool) -> Result<()> {
    for run in ids.chunks_mut(RUN) {
        if may_be_cloned {
            random::fill(run.as_flattened_mut())?;
        }
        let now = Time::now();
        let (identity, first) = BUILT_IN.with(|built_in| {
            Ok((
                built_in.identity()?,
                built_in.gregorian.take(now, run.len() as u64)?,
            ))
        })?;
        for (id, ticks) in run.iter_mut().zip(first.0..) {
            let identity = match may_be_cloned {
                true => Identity::from_random(*id),
                false => identity,
            };
            *id = version.build(Time(ticks), identity).into_bytes();
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_join_in_strict_order() {
        let mut ids = vec![[0; 16]; RUN * 3 + 1];
        for may_be_cloned in [false, true] {
            fill_v7(&mut ids, may_be_cloned).unwrap();
            assert!(ids.is_sorted_by(|a, b| a[..12] < b[..12]));
            fill_gregorian(&mut ids, Gregorian::V6, may_be_cloned).unwrap();
            assert!(ids.is_sorted_by(|a, b| a[..8] < b[..8]));
        }
    }
}
