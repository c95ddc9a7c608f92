//! The same 128 bits in another order or shape.

use super::Scratch;
use crate::fault::Result;
use crate::inspect;
use uuid::Uuid;

pub fn from_layout(s: &mut Scratch) -> Result<()> {
    s.set_id(s.layout().read(s.id));
    Ok(())
}

pub fn to_layout(s: &mut Scratch) -> Result<()> {
    s.id = s.layout().write(s.id());
    Ok(())
}

pub fn from_fields(s: &mut Scratch) -> Result<()> {
    let (d2, d3) = (s.d2 as u16, s.d3 as u16);
    s.set_id(match s.little_endian.get() {
        false => Uuid::from_fields(s.d1, d2, d3, &s.d4),
        true => Uuid::from_fields_le(s.d1, d2, d3, &s.d4),
    });
    Ok(())
}

pub fn to_fields(s: &mut Scratch) -> Result<()> {
    let id = s.id();
    let (d1, d2, d3, d4) = match s.little_endian.get() {
        false => id.as_fields(),
        true => id.to_fields_le(),
    };
    (s.d1, s.d2, s.d3, s.d4) = (d1, d2.into(), d3.into(), *d4);
    Ok(())
}

pub fn from_u128(s: &mut Scratch) -> Result<()> {
    let number = u128::from(s.high) << 64 | u128::from(s.low);
    s.set_id(match s.little_endian.get() {
        false => Uuid::from_u128(number),
        true => Uuid::from_u128_le(number),
    });
    Ok(())
}

pub fn to_u128(s: &mut Scratch) -> Result<()> {
    let number = match s.little_endian.get() {
        false => s.id().as_u128(),
        true => s.id().to_u128_le(),
    };
    (s.high, s.low) = ((number >> 64) as u64, number as u64);
    Ok(())
}

pub fn repack(s: &mut Scratch) -> Result<()> {
    s.set_id(inspect::repack(s.id(), s.gregorian())?);
    Ok(())
}

pub fn repack_unchecked(s: &mut Scratch) -> Result<()> {
    s.set_id(inspect::repack_unchecked(s.id(), s.gregorian()));
    Ok(())
}
