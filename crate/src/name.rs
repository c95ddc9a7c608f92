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
        match self {
            Self::V3 => Builder::from_md5_bytes(digest::<Md5>(namespace, name)),
            Self::V5 => Builder::from_sha1_bytes(digest::<Sha1>(namespace, name)),
        }
        .into_uuid()
    }
}

#[inline]
fn digest<D: Digest>(namespace: Uuid, name: &[u8]) -> Bytes {
    let mut hash = D::new();
    hash.update(namespace.as_bytes());
    hash.update(name);
    *hash.finalize().first_chunk().expect("16 bytes or more")
}

#[cfg(test)]
mod tests {
    use super::*;
    use uuid::uuid;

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
