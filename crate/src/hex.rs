//! Ids to hex digits and back, with and without hyphens.

use uuid::fmt::{Hyphenated, Simple};
use uuid::{Bytes, Uuid};
use uuid_simd::{AsOut, AsciiCase};

/// Writers take the letter case; readers take either, and may spoil `out` if they say no.
pub trait Hex {
    fn write_simple(id: &Bytes, upper: bool, out: &mut [u8; 32]);
    fn write_hyphenated(id: &Bytes, upper: bool, out: &mut [u8; 36]);
    fn read_simple(text: &[u8; 32], out: &mut Bytes) -> bool;
    fn read_hyphenated(text: &[u8; 36], out: &mut Bytes) -> bool;
}

#[cfg(any(
    target_arch = "x86_64",
    target_arch = "aarch64",
    target_feature = "simd128"
))]
pub type Fastest = Simd;
#[cfg(not(any(
    target_arch = "x86_64",
    target_arch = "aarch64",
    target_feature = "simd128"
)))]
pub type Fastest = Portable;

/// AVX2, SSE or NEON, as the processor allows at run time, or wasm's SIMD.
pub struct Simd;

fn case(upper: bool) -> AsciiCase {
    if upper {
        AsciiCase::Upper
    } else {
        AsciiCase::Lower
    }
}

impl Hex for Simd {
    #[inline]
    fn write_simple(id: &Bytes, upper: bool, out: &mut [u8; 32]) {
        let _ = uuid_simd::format_simple(id, out.as_out(), case(upper));
    }

    #[inline]
    fn write_hyphenated(id: &Bytes, upper: bool, out: &mut [u8; 36]) {
        let _ = uuid_simd::format_hyphenated(id, out.as_out(), case(upper));
    }

    // Many loops read ids, and a copy in each would add kilobytes to the wasm.
    #[cfg_attr(target_family = "wasm", inline(never))]
    #[cfg_attr(not(target_family = "wasm"), inline)]
    fn read_simple(text: &[u8; 32], out: &mut Bytes) -> bool {
        uuid_simd::parse_simple(text, out.as_out()).is_ok()
    }

    #[cfg_attr(target_family = "wasm", inline(never))]
    #[cfg_attr(not(target_family = "wasm"), inline)]
    fn read_hyphenated(text: &[u8; 36], out: &mut Bytes) -> bool {
        uuid_simd::parse_hyphenated(text, out.as_out()).is_ok()
    }
}

/// The `uuid` crate's scalar code: for other processors, and the yardstick for [`Simd`].
pub struct Portable;

impl Hex for Portable {
    fn write_simple(id: &Bytes, upper: bool, out: &mut [u8; 32]) {
        let form = Simple::from_uuid(Uuid::from_bytes(*id));
        if upper {
            form.encode_upper(out)
        } else {
            form.encode_lower(out)
        };
    }

    fn write_hyphenated(id: &Bytes, upper: bool, out: &mut [u8; 36]) {
        let form = Hyphenated::from_uuid(Uuid::from_bytes(*id));
        if upper {
            form.encode_upper(out)
        } else {
            form.encode_lower(out)
        };
    }

    fn read_simple(text: &[u8; 32], out: &mut Bytes) -> bool {
        Uuid::try_parse_ascii(text)
            .map(|id| *out = id.into_bytes())
            .is_ok()
    }

    fn read_hyphenated(text: &[u8; 36], out: &mut Bytes) -> bool {
        Uuid::try_parse_ascii(text)
            .map(|id| *out = id.into_bytes())
            .is_ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written<H: Hex>(id: &Bytes, upper: bool) -> ([u8; 32], [u8; 36]) {
        let (mut simple, mut hyphenated) = ([0; 32], [0; 36]);
        H::write_simple(id, upper, &mut simple);
        H::write_hyphenated(id, upper, &mut hyphenated);
        (simple, hyphenated)
    }

    /// `original` with every possible byte in each place in turn.
    fn mutations<const N: usize>(original: [u8; N]) -> impl Iterator<Item = [u8; N]> {
        (0..N * 256).map(move |step| {
            let mut mutated = original;
            mutated[step / 256] = step as u8;
            mutated
        })
    }

    const ID: Bytes = 0x67e5504410b1426f9247bb680e5fe0c8_u128.to_be_bytes();

    #[test]
    fn both_paths_write_the_same() {
        assert_eq!(
            &written::<Simd>(&ID, false).1,
            b"67e55044-10b1-426f-9247-bb680e5fe0c8"
        );
        for id in mutations(ID) {
            for upper in [false, true] {
                assert_eq!(written::<Simd>(&id, upper), written::<Portable>(&id, upper));
            }
        }
    }

    fn read<T>(reader: fn(&T, &mut Bytes) -> bool, text: &T) -> Option<Bytes> {
        let mut id = [0; 16];
        reader(text, &mut id).then_some(id)
    }

    #[test]
    fn both_paths_read_the_same() {
        let (simple, hyphenated) = written::<Portable>(&ID, false);
        assert_eq!(read(Simd::read_hyphenated, &hyphenated), Some(ID));
        for text in mutations(simple) {
            assert_eq!(
                read(Simd::read_simple, &text),
                read(Portable::read_simple, &text)
            );
        }
        for text in mutations(hyphenated) {
            assert_eq!(
                read(Simd::read_hyphenated, &text),
                read(Portable::read_hyphenated, &text)
            );
        }
    }
}
