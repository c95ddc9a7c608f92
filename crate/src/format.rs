//! The four ways to write an id in hex digits. No two have the same length.

use crate::hex;
use uuid::Bytes;

const URN_PREFIX: &[u8; 9] = b"urn:uuid:";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Hyphenated,
    Simple,
    Urn,
    Braced,
}

impl Format {
    pub const ALL: [Self; 4] = [Self::Hyphenated, Self::Simple, Self::Urn, Self::Braced];

    pub const fn length(self) -> usize {
        match self {
            Self::Hyphenated => 36,
            Self::Simple => 32,
            Self::Urn => 45,
            Self::Braced => 38,
        }
    }

    #[inline]
    pub fn of_length(length: usize) -> Option<Self> {
        Self::ALL.into_iter().find(|each| each.length() == length)
    }

    /// `text` has this format's length.
    #[inline]
    pub fn write(self, id: &Bytes, upper: bool, text: &mut [u8]) {
        let digits = match self {
            Self::Simple => {
                return hex::write_simple(id, upper, text.try_into().expect("32 bytes"));
            }
            Self::Hyphenated => text,
            Self::Urn => {
                text[..9].copy_from_slice(URN_PREFIX);
                &mut text[9..]
            }
            Self::Braced => {
                (text[0], text[37]) = (b'{', b'}');
                &mut text[1..37]
            }
        };
        hex::write_hyphenated(id, upper, digits.try_into().expect("36 bytes"));
    }

    /// Says whether `text` is an id in this format. If not, `id` may be spoiled.
    #[inline]
    pub fn read(self, text: &[u8], id: &mut Bytes) -> bool {
        let digits = match (self, text) {
            (Self::Simple, _) => {
                return text.try_into().is_ok_and(|text| hex::read_simple(text, id));
            }
            (Self::Hyphenated, digits) | (Self::Braced, [b'{', digits @ .., b'}']) => digits,
            (Self::Urn, _) => match text.split_first_chunk::<9>() {
                Some((prefix, digits)) if prefix.eq_ignore_ascii_case(URN_PREFIX) => digits,
                _ => return false,
            },
            _ => return false,
        };
        digits
            .try_into()
            .is_ok_and(|digits| hex::read_hyphenated(digits, id))
    }
}
