//! Randomness: ChaCha12 under a key from the operating system, one stream a thread.
//!
//! This is the algorithm of `rand`'s `ThreadRng`. It is read through the cipher interface, which
//! computes 16 blocks at a time where the RNG interface computes 4. There is no fallback: if the
//! operating system gives no key, no id is made.

use crate::clock::Time;
use crate::exclusive::Local;
use crate::fault::{Fault, Result};
use crate::system;
use chacha20::ChaCha12;
use chacha20::cipher::{KeyIvInit, StreamCipher};
use uuid::Bytes;

/// Bounds how many ids a leaked or cloned key can give away.
const BYTES_PER_KEY: usize = 256 * 1024;
const POOLED_BLOCKS: usize = 64;

struct Stream {
    cipher: Option<ChaCha12>,
    bytes_left: usize,
    /// When the thread was last reseeded. A restore can be told before the kernel has reseeded, and
    /// then this is all that may set the clones' streams apart.
    nonce: [u8; 12],
}

impl Stream {
    fn fill(&mut self, mut out: &mut [u8]) -> Result<()> {
        while !out.is_empty() {
            let cipher = match &mut self.cipher {
                Some(cipher) if self.bytes_left > 0 => cipher,
                spent => {
                    let key = from_system::<32>()?;
                    self.bytes_left = BYTES_PER_KEY;
                    spent.insert(ChaCha12::new(&key.into(), &self.nonce.into()))
                }
            };
            let (part, rest) = out.split_at_mut(out.len().min(self.bytes_left));
            cipher.write_keystream(part);
            self.bytes_left -= part.len();
            out = rest;
        }
        Ok(())
    }
}

struct Pool {
    stream: Stream,
    blocks: [Bytes; POOLED_BLOCKS],
    unread: usize,
}

impl Pool {
    const EMPTY: Self = Self {
        stream: Stream {
            cipher: None,
            bytes_left: 0,
            nonce: [0; 12],
        },
        blocks: [[0; 16]; POOLED_BLOCKS],
        unread: 0,
    };

    #[cold]
    fn refill(&mut self) -> Result<()> {
        self.stream.fill(self.blocks.as_flattened_mut())?;
        self.unread = POOLED_BLOCKS;
        Ok(())
    }
}

thread_local! {
    static POOL: Local<Pool> = const { Local::new(Pool::EMPTY) };
}

#[inline]
fn with_pool<T>(action: impl FnOnce(&mut Pool) -> T) -> T {
    POOL.with(|pool| pool.with(action))
}

/// Fresh bytes straight from the operating system.
pub fn from_system<const N: usize>() -> Result<[u8; N]> {
    let mut bytes = [0; N];
    match system::fill_random(&mut bytes) {
        true => Ok(bytes),
        false => Err(Fault::Entropy),
    }
}

/// The next 16 bytes of this thread's stream.
#[inline]
pub fn block() -> Result<Bytes> {
    with_pool(|pool| {
        if pool.unread == 0 {
            pool.refill()?;
        }
        pool.unread -= 1;
        Ok(pool.blocks[pool.unread])
    })
}

/// Fills `out` from this thread's stream. It is slow for a few bytes.
pub fn fill(out: &mut [u8]) -> Result<()> {
    with_pool(|pool| pool.stream.fill(out))
}

/// Forgets this thread's key and whatever was computed from it.
pub fn reseed() {
    let now = Time::now().0.to_le_bytes();
    with_pool(|pool| {
        *pool = Pool::EMPTY;
        pool.stream.nonce[..8].copy_from_slice(&now);
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random_source::{RandomSource, RandomSourceKind};
    use std::collections::HashSet;

    #[test]
    fn no_block_repeats_across_keys_and_pools() {
        let mut blocks = vec![[0; 16]; BYTES_PER_KEY / 16 * 3 + 5];
        fill(blocks.as_flattened_mut()).unwrap();
        blocks.extend((0..POOLED_BLOCKS * 3).map(|_| block().unwrap()));
        assert_eq!(blocks.iter().collect::<HashSet<_>>().len(), blocks.len());
    }

    #[test]
    fn a_spent_key_is_replaced() {
        let known = || ChaCha12::new(&[7; 32].into(), &Default::default());
        let (mut expected, mut found) = ([0; 32], [0; 32]);
        known().write_keystream(&mut expected);
        let mut stream = Stream {
            cipher: Some(known()),
            bytes_left: 16,
            nonce: [0; 12],
        };
        stream.fill(&mut found).unwrap();
        assert_eq!(found[..16], expected[..16]);
        assert_ne!(found[16..], expected[16..]);
    }

    #[test]
    fn the_system_source_passes_the_pool_by() {
        let mut source = RandomSource::new(RandomSourceKind::System, [0; 32]);
        reseed();
        assert_ne!(source.draw(&[0; 16]), source.draw(&[0; 16]));
        with_pool(|pool| assert!(pool.stream.cipher.is_none()));
    }

    #[test]
    fn reseed_drops_the_key_and_the_pool() {
        block().unwrap();
        reseed();
        with_pool(|pool| assert!(pool.unread == 0 && pool.stream.cipher.is_none()));
    }
}
