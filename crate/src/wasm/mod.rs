//! The WebAssembly host. It moves values, and knows no operation by name.
//!
//! JavaScript's memory is out of reach, so it copies strings and arrays to where these functions say.

use crate::boundary::{MAX_UNITS, OPERATIONS, Operation, Scratch};
use crate::exclusive::Shared;
use std::ptr::null_mut;

struct Memory {
    scratch: Scratch,
    units: [u16; MAX_UNITS],
    /// A bulk operation's input, then its output.
    window: Vec<u8>,
}

static MEMORY: Shared<Memory> = Shared::new(Memory {
    // SAFETY: every bit pattern is a valid `Scratch`.
    scratch: unsafe { std::mem::zeroed() },
    units: [0; MAX_UNITS],
    window: Vec::new(),
});

// SAFETY: for each `no_mangle` below, nothing else in the module has that name.

#[unsafe(no_mangle)]
extern "C" fn scratch() -> *mut Scratch {
    MEMORY.with(|memory| &raw mut memory.scratch)
}

#[unsafe(no_mangle)]
extern "C" fn units() -> *mut u16 {
    MEMORY.with(|memory| memory.units.as_mut_ptr())
}

/// Makes the window `length` bytes long or more. Null if there is no memory for that.
#[unsafe(no_mangle)]
extern "C" fn window(length: usize) -> *mut u8 {
    MEMORY.with(|Memory { window, .. }| {
        let missing = length.saturating_sub(window.len());
        if window.try_reserve(missing).is_err() {
            return null_mut();
        }
        window.resize(window.len() + missing, 0);
        window.as_mut_ptr()
    })
}

/// Returns the length of the text that the operation gives, or else 0, or minus its fault.
#[unsafe(no_mangle)]
extern "C" fn run(index: usize, input_length: usize, output_length: usize) -> i32 {
    let reply = MEMORY.with(|memory| {
        let scratch = &mut memory.scratch;
        match OPERATIONS[index] {
            Operation::Plain(run) => run(scratch)?,
            Operation::ReadsText(run) => run(scratch, &memory.units[..input_length])?,
            Operation::GivesText(run) => return run(scratch).map(<[u8]>::len),
            Operation::Bulk(run) => {
                let (input, rest) = memory.window.split_at_mut(input_length);
                run(scratch, input, &mut rest[..output_length])?;
            }
        }
        Ok(0)
    });
    reply.map_or_else(|fault| -(fault as i32), |length| length as i32)
}
