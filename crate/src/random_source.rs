//! Where a generator of the user's own gets its random bytes.

use crate::fault::{Fault, Result};
use crate::random;
use chacha20::ChaCha20;
use chacha20::cipher::{KeyIvInit, StreamCipher};
use uuid::Bytes;

pub enum RandomSource {
    /// The thread's stream.
    Pooled,
    /// A call to the operating system for each draw.
    System,
    /// The caller brings the bytes of each draw.
    Supplied,
    /// The ChaCha20 keystream of RFC 8439, with a nonce and a first counter of zero.
    Seeded(Box<ChaCha20>),
}

#[derive(Clone, Copy, Debug)]
pub enum RandomSourceKind {
    Pooled,
    System,
    Supplied,
    Seeded,
}

impl RandomSourceKind {
    pub const ALL: [Self; 4] = [Self::Pooled, Self::System, Self::Supplied, Self::Seeded];
}

impl RandomSource {
    /// Only a seeded source has a `key`.
    pub fn new(kind: RandomSourceKind, key: [u8; 32]) -> Self {
        match kind {
            RandomSourceKind::Pooled => Self::Pooled,
            RandomSourceKind::System => Self::System,
            RandomSourceKind::Supplied => Self::Supplied,
            RandomSourceKind::Seeded => Self::seeded(key),
        }
    }

    fn seeded(key: [u8; 32]) -> Self {
        Self::Seeded(Box::new(ChaCha20::new(&key.into(), &Default::default())))
    }

    #[inline(always)] // Through memory, the bytes would stall the processor.
    pub fn draw(&mut self, supplied: &Bytes) -> Result<Bytes> {
        match self {
            Self::Pooled => random::block(),
            Self::System => random::from_system(),
            Self::Supplied => Ok(*supplied),
            Self::Seeded(cipher) => {
                let mut bytes = [0; 16];
                // The stream ends after 256 GiB, rather than start again.
                cipher
                    .try_write_keystream(&mut bytes)
                    .map_err(|_| Fault::Entropy)?;
                Ok(bytes)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_seeded_stream_is_that_of_rfc_8439_appendix_a() {
        let mut source = RandomSource::seeded([0; 32]);
        for expected in [
            0x76b8e0ada0f13d90405d6ae55386bd28_u128,
            0xbdd219b8a08ded1aa836efcc8b770dc7,
        ] {
            assert_eq!(source.draw(&[0; 16]), Ok(expected.to_be_bytes()));
        }
    }
}
