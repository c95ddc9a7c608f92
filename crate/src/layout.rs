//! The orders in which other systems store an id's 16 bytes.

use uuid::{Bytes, Uuid};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Network order, as the text reads.
    Rfc,
    /// The first three fields little-endian.
    Guid,
    /// One little-endian 128-bit integer.
    Reversed,
    /// Two little-endian 64-bit halves, the high one first.
    JavaLegacy,
    /// The first three fields in reverse order, each big-endian.
    MysqlSwapped,
}

impl Layout {
    pub const ALL: [Self; 5] = [
        Self::Rfc,
        Self::Guid,
        Self::Reversed,
        Self::JavaLegacy,
        Self::MysqlSwapped,
    ];

    pub fn write(self, id: Uuid) -> Bytes {
        match self {
            Self::Rfc => id.into_bytes(),
            Self::Guid => id.to_bytes_le(),
            Self::Reversed => id.as_u128().to_le_bytes(),
            Self::JavaLegacy => {
                let (high, low) = id.as_u64_pair();
                Uuid::from_u64_pair(high.swap_bytes(), low.swap_bytes()).into_bytes()
            }
            Self::MysqlSwapped => {
                let (d1, d2, d3, _) = id.as_fields();
                let high = u64::from(d3) << 48 | u64::from(d2) << 32 | u64::from(d1);
                Uuid::from_u64_pair(high, id.as_u64_pair().1).into_bytes()
            }
        }
    }

    pub fn read(self, bytes: Bytes) -> Uuid {
        let stored = Uuid::from_bytes(bytes);
        match self {
            Self::MysqlSwapped => {
                let (high, _) = stored.as_u64_pair();
                let d4 = stored.as_fields().3;
                Uuid::from_fields(high as u32, (high >> 32) as u16, (high >> 48) as u16, d4)
            }
            // Every other layout is its own inverse.
            _ => Uuid::from_bytes(self.write(stored)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn writes_and_reads_the_published_orders() {
        let id = uuid::uuid!("00112233-4455-6677-8899-aabbccddeeff");
        let expected: [u128; 5] = [
            0x00112233445566778899aabbccddeeff,
            0x33221100554477668899aabbccddeeff,
            0xffeeddccbbaa99887766554433221100,
            0x7766554433221100ffeeddccbbaa9988,
            0x66774455001122338899aabbccddeeff,
        ];
        for (layout, stored) in Layout::ALL.into_iter().zip(expected) {
            assert_eq!(layout.write(id), stored.to_be_bytes(), "{layout:?}");
            assert_eq!(layout.read(stored.to_be_bytes()), id, "{layout:?}");
        }
    }
}
