//! Ids that are the hash of a namespace and a name (RFC 9562, 5.3, 5.5 and B.2).
//!
//! Blocks go straight to the crates' compression functions. Names are short, and the buffering of
//! a `Digest` costs half as much as SHA-1 itself.

use uuid::{Builder, Uuid, Variant, Version};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameHash {
    Md5,
    Sha1,
    Sha256,
}

/// SHA-1 starts from these five words, and MD5 from the first four.
const SHA1_START: [u32; 5] = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0];
const SHA256_START: [u32; 8] = [
    0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19,
];

/// The longest name that fits two blocks with its namespace and padding.
const MAX_IN_TWO_BLOCKS: usize = 128 - 16 - 1 - 8;

impl NameHash {
    pub const ALL: [Self; 3] = [Self::Md5, Self::Sha1, Self::Sha256];

    #[inline]
    pub fn build(self, version: Version, namespace: Uuid, name: &[u8]) -> Uuid {
        Builder::from_u128(self.first_128_bits(namespace, name))
            .with_variant(Variant::RFC4122)
            .with_version(version)
            .into_uuid()
    }

    #[inline]
    fn first_128_bits(self, namespace: Uuid, name: &[u8]) -> u128 {
        match self {
            Self::Md5 => {
                let [mut state @ .., _] = SHA1_START;
                let compress = |blocks: &_| md5::block_api::compress(&mut state, blocks);
                feed(namespace, name, u64::to_le_bytes, compress);
                joined(&state.map(u32::swap_bytes))
            }
            Self::Sha1 => {
                let mut state = SHA1_START;
                let compress = |blocks: &_| sha1::block_api::compress(&mut state, blocks);
                feed(namespace, name, u64::to_be_bytes, compress);
                joined(&state[..4])
            }
            Self::Sha256 => {
                let mut state = SHA256_START;
                let compress = |blocks: &_| sha2::block_api::compress256(&mut state, blocks);
                feed(namespace, name, u64::to_be_bytes, compress);
                joined(&state[..4])
            }
        }
    }
}

/// All three hashes pad alike: `namespace | name | 0x80 | zeros | length in bits`.
#[inline]
fn feed(
    namespace: Uuid,
    name: &[u8],
    encode_length: fn(u64) -> [u8; 8],
    mut compress: impl FnMut(&[[u8; 64]]),
) {
    let mut last = [[0; 64]; 2];
    let (mut start, mut rest) = (16, name);
    if let Some((head, body)) = name
        .split_first_chunk::<48>()
        .filter(|_| name.len() > MAX_IN_TWO_BLOCKS)
    {
        let mut first = [0; 64];
        first[..16].copy_from_slice(namespace.as_bytes());
        first[16..].copy_from_slice(head);
        let (whole, tail) = body.as_chunks();
        compress(&[first]);
        compress(whole);
        (start, rest) = (0, tail);
    } else {
        last[0][..16].copy_from_slice(namespace.as_bytes());
    }

    let end = start + rest.len();
    let count = (end + 1 + 8).div_ceil(64);
    let bytes = last.as_flattened_mut();
    bytes[start..end].copy_from_slice(rest);
    bytes[end] = 0x80;
    last[count - 1][56..].copy_from_slice(&encode_length((16 + name.len() as u64) * 8));
    compress(&last[..count]);
}

#[inline]
fn joined(words: &[u32]) -> u128 {
    let push = |bits, &word| bits << 32 | u128::from(word);
    words.iter().fold(0, push)
}

#[cfg(test)]
mod tests {
    use super::*;
    use sha1::Digest;
    use uuid::uuid;

    fn digest<D: Digest>(namespace: Uuid, name: &[u8]) -> u128 {
        let hash = D::new_with_prefix(namespace).chain_update(name).finalize();
        u128::from_be_bytes(*hash.first_chunk().unwrap())
    }

    #[test]
    fn names_of_every_length_hash_as_the_crates_hash_them() {
        let bytes: Vec<u8> = (0..=255).cycle().take(400).collect();
        for length in 0..=bytes.len() {
            let (namespace, name) = (Uuid::NAMESPACE_URL, &bytes[..length]);
            let expected = [
                digest::<md5::Md5>(namespace, name),
                digest::<sha1::Sha1>(namespace, name),
                digest::<sha2::Sha256>(namespace, name),
            ];
            let found = NameHash::ALL.map(|hash| hash.first_128_bits(namespace, name));
            assert_eq!(found, expected, "{length} bytes");
        }
    }

    #[test]
    fn hashes_the_names_of_rfc_9562_appendices_a_and_b() {
        let build =
            |hash: NameHash, version| hash.build(version, Uuid::NAMESPACE_DNS, b"www.example.com");
        assert_eq!(
            build(NameHash::Md5, Version::Md5),
            uuid!("5df41881-3aed-3515-88a7-2f4a814cf09e")
        );
        assert_eq!(
            build(NameHash::Sha1, Version::Sha1),
            uuid!("2ed6657d-e927-568b-95e1-2665a8aea6a2")
        );
        assert_eq!(
            build(NameHash::Sha256, Version::Custom),
            uuid!("5c146b14-3c52-8afd-938a-375d0df1fbf6")
        );
    }
}
