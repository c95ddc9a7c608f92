//! Ids that are the hash of a namespace and a name (RFC 9562, 5.3 and 5.5).

use md5::Md5;
use sha1::{Digest, Sha1};
use uuid::{Builder, Bytes, Uuid};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameHash {
    V3,
    V5,
}

impl NameHash {
    pub fn of(version: u32) -> Option<Self> {
        match version {
            3 => Some(Self::V3),
            5 => Some(Self::V5),
            _ => None,
        }
    }

    #[inline]
    pub fn build(self, namespace: Uuid, name: &[u8]) -> Uuid {
        let is_short = name.len() <= MAX_SHORT_NAME;
        match self {
            Self::V3 if is_short => Builder::from_md5_bytes(short_md5(namespace, name)),
            Self::V5 if is_short => Builder::from_sha1_bytes(short_sha1(namespace, name)),
            Self::V3 => Builder::from_md5_bytes(digest::<Md5>(namespace, name)),
            Self::V5 => Builder::from_sha1_bytes(digest::<Sha1>(namespace, name)),
        }
        .into_uuid()
    }
}

fn digest<D: Digest>(namespace: Uuid, name: &[u8]) -> Bytes {
    let mut hash = D::new();
    hash.update(namespace.as_bytes());
    hash.update(name);
    *hash.finalize().first_chunk().expect("16 bytes or more")
}

// Most names fit one block with their namespace and padding. Giving that block straight to the
// crates' compression functions saves their buffering, which costs half as much as SHA-1 itself.
const MAX_SHORT_NAME: usize = 64 - 16 - 1 - 8;
/// SHA-1 starts from these five words, and MD5 from the first four.
const INITIAL: [u32; 5] = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0];

#[inline]
fn padded(namespace: Uuid, name: &[u8], encode_length: fn(u64) -> [u8; 8]) -> [u8; 64] {
    let (mut block, end) = ([0; 64], 16 + name.len());
    block[..16].copy_from_slice(namespace.as_bytes());
    block[16..end].copy_from_slice(name);
    block[end] = 0x80;
    block[56..].copy_from_slice(&encode_length(end as u64 * 8));
    block
}

#[inline]
fn short_md5(namespace: Uuid, name: &[u8]) -> Bytes {
    let [mut state @ .., _] = INITIAL;
    md5::block_api::compress(&mut state, &[padded(namespace, name, u64::to_le_bytes)]);
    joined(state.map(u32::swap_bytes))
}

#[inline]
fn short_sha1(namespace: Uuid, name: &[u8]) -> Bytes {
    let mut state = INITIAL;
    sha1::block_api::compress(&mut state, &[padded(namespace, name, u64::to_be_bytes)]);
    let [words @ .., _] = state;
    joined(words)
}

#[inline]
fn joined(words: [u32; 4]) -> Bytes {
    words
        .into_iter()
        .fold(0, |bits, word| bits << 32 | u128::from(word))
        .to_be_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;
    use uuid::uuid;

    #[test]
    fn short_names_hash_as_any_other() {
        for length in 0..=MAX_SHORT_NAME {
            let (namespace, name) = (Uuid::NAMESPACE_URL, &[0xf5; MAX_SHORT_NAME][..length]);
            assert_eq!(short_md5(namespace, name), digest::<Md5>(namespace, name));
            assert_eq!(short_sha1(namespace, name), digest::<Sha1>(namespace, name));
        }
    }

    #[test]
    fn hashes_the_names_of_rfc_9562_appendix_a() {
        let build = |hash: NameHash| hash.build(Uuid::NAMESPACE_DNS, b"www.example.com");
        assert_eq!(
            build(NameHash::V3),
            uuid!("5df41881-3aed-3515-88a7-2f4a814cf09e")
        );
        assert_eq!(
            build(NameHash::V5),
            uuid!("2ed6657d-e927-568b-95e1-2665a8aea6a2")
        );
    }
}
