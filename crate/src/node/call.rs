//! One call from JavaScript: it gets the operation's reply, or the number of its fault.
//!
//! Nothing here runs JavaScript.

use crate::boundary::{MAX_UNITS, Operation, Scratch};
use crate::fault::{Fault, Result};
use napi::bindgen_prelude::FromNapiValue;
use napi::{Env, JsValue, sys};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::null_mut;
use std::slice;

pub struct Bound {
    pub scratch: *mut Scratch,
    pub operation: Operation,
}

/// Asking Node for an argument costs time, so each kind asks for no more than it has.
pub fn callback_for(operation: Operation) -> sys::napi_callback {
    Some(match operation {
        Operation::Plain(_) | Operation::GivesText(_) => call::<0>,
        Operation::ReadsText(_) => call::<1>,
        Operation::Bulk(_) => call::<2>,
    })
}

unsafe extern "C" fn call<const ARGUMENTS: usize>(
    env: sys::napi_env,
    info: sys::napi_callback_info,
) -> sys::napi_value {
    let (mut count, mut arguments, mut data) = (ARGUMENTS, [null_mut(); ARGUMENTS], null_mut());
    let first = if ARGUMENTS == 0 {
        null_mut()
    } else {
        arguments.as_mut_ptr()
    };
    // SAFETY: `env` and `info` are this call's, and there is room for `count` arguments.
    unsafe { sys::napi_get_cb_info(env, info, &mut count, first, null_mut(), &mut data) };
    // SAFETY: `bind_operations` made `data`, which lives as long as the function.
    let Some(bound) = (unsafe { data.cast::<Bound>().as_ref() }) else {
        return null_mut();
    };
    // SAFETY: its size and alignment were checked, the function keeps it alive, only this thread
    // can reach it, and no JavaScript runs until this call returns.
    let scratch = unsafe { &mut *bound.scratch };
    let run = || Call { env }.run(bound.operation, scratch, &arguments);
    match catch_unwind(AssertUnwindSafe(run)) {
        Ok(Ok(reply)) => reply,
        Ok(Err(fault)) => report(Env::from_raw(env), Some(fault)),
        Err(_) => report(Env::from_raw(env), None),
    }
}

#[cold]
fn report(env: Env, fault: Option<Fault>) -> sys::napi_value {
    if let Some(Ok(number)) = fault.map(|fault| env.create_uint32(fault as u32)) {
        return number.raw();
    }
    // Throwing fails only in a thread that is being terminated, where nobody is left to tell.
    let _ = env.throw_error("a bug in uuidsmith's native code", None);
    null_mut()
}

/// Made only by [`call`], whose arguments are the only handles that it is given.
struct Call {
    env: sys::napi_env,
}

impl Call {
    #[inline(always)]
    fn run(
        &self,
        operation: Operation,
        scratch: &mut Scratch,
        arguments: &[sys::napi_value],
    ) -> Result<sys::napi_value> {
        match (operation, arguments) {
            (Operation::Plain(run), []) => run(scratch)?,
            (Operation::GivesText(run), []) => return Ok(self.string(run(scratch)?)),
            (Operation::ReadsText(run), &[text]) => {
                run(scratch, self.units(text, &mut MaybeUninit::uninit())?)?;
            }
            (Operation::Bulk(run), &[input, output]) => {
                // SAFETY: the handles are live, and the conversions check their types. They read
                // address and length now, so a detached array is merely empty. The caller passes
                // no memory that another thread can reach, or that overlaps the other array.
                let (input, output) = unsafe {
                    (
                        <&[u8]>::from_napi_value(self.env, input),
                        <&mut [u8]>::from_napi_value(self.env, output),
                    )
                };
                run(scratch, input.expect("bytes"), output.expect("bytes"))?;
            }
            _ => unreachable!("the callback is that of the operation's kind"),
        }
        Ok(null_mut())
    }

    /// UTF-16, because Node 20 is slow to give UTF-8, and Latin-1 turns U+0130 into `0`.
    #[inline]
    fn units<'buffer>(
        &self,
        text: sys::napi_value,
        // One more to see that the text was cut, and one for Node's NUL.
        buffer: &'buffer mut MaybeUninit<[u16; MAX_UNITS + 2]>,
    ) -> Result<&'buffer [u16]> {
        let (start, mut length) = (buffer.as_mut_ptr().cast::<u16>(), 0);
        // SAFETY: the handles are live, and Node writes no more units than the buffer has.
        let status = unsafe {
            sys::napi_get_value_string_utf16(self.env, text, start, MAX_UNITS + 2, &mut length)
        };
        if status != sys::Status::napi_ok || length > MAX_UNITS {
            return Err(Fault::Unreadable);
        }
        // SAFETY: Node has written `length` units.
        Ok(unsafe { slice::from_raw_parts(start, length) })
    }

    #[inline]
    fn string(&self, ascii: &[u8]) -> sys::napi_value {
        let (start, length) = (ascii.as_ptr().cast(), ascii.len() as isize);
        let mut string = null_mut();
        // SAFETY: `env` is live, and Node copies the `length` bytes at `start`.
        unsafe { sys::napi_create_string_latin1(self.env, start, length, &mut string) };
        string
    }
}
