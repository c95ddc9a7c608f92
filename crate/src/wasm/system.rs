//! The clock and randomness, which `src/host/wasm.ts` lends. None of them calls back.

use crate::clock::{TICKS_PER_MILLI, Time};

#[link(wasm_import_module = "system")]
unsafe extern "C" {
    #[link_name = "wholeMillis"]
    safe fn whole_millis() -> f64;
    #[link_name = "fineMillis"]
    safe fn fine_millis() -> f64;
    #[link_name = "fillRandom"]
    unsafe fn fill(start: *mut u8, length: usize) -> bool;
}

pub fn fill_random(bytes: &mut [u8]) -> bool {
    // SAFETY: JavaScript writes to these bytes and to no others.
    unsafe { fill(bytes.as_mut_ptr(), bytes.len()) }
}

#[inline]
pub fn now_to_the_millisecond() -> Time {
    Time::from_unix(whole_millis() as i64, 0)
}

#[inline]
pub fn now() -> Time {
    let millis = fine_millis();
    let ticks = (millis - millis.floor()) * TICKS_PER_MILLI as f64;
    Time::from_unix(millis.floor() as i64, ticks as u32)
}
