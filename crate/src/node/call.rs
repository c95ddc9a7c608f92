//! The only values that a hot call exchanges beside the scratch: short strings.

use crate::fault::{Fault, Result};
use napi::sys;
use std::marker::PhantomData;
use std::ptr::null_mut;

/// A native call in progress. Nothing here runs JavaScript.
#[derive(Clone, Copy)]
pub struct Call<'call> {
    env: sys::napi_env,
    argument: sys::napi_value,
    scope: PhantomData<&'call ()>,
}

/// What a call returns to JavaScript.
pub struct Reply(pub(super) sys::napi_value);

impl From<()> for Reply {
    fn from((): ()) -> Self {
        Self(null_mut())
    }
}

impl Call<'_> {
    /// # Safety
    /// Both handles belong to a call that outlasts the result.
    pub(super) unsafe fn new(env: sys::napi_env, argument: sys::napi_value) -> Self {
        Self {
            env,
            argument,
            scope: PhantomData,
        }
    }

    /// The first argument, if it is a string of at most `N - 2` characters, as one byte for each.
    /// Characters beyond ASCII give bytes beyond it.
    ///
    /// It is read as UTF-16: Node 20 is slow to give UTF-8, and Latin-1 turns U+0130 into `0`.
    #[inline]
    pub fn narrowed<const N: usize>(self, buffer: &mut [u8; N]) -> Result<&[u8]> {
        let (mut units, mut length) = ([0_u16; N], 0);
        // SAFETY: the handles are live, and Node writes at most `N` units, the last of them a NUL.
        let status = unsafe {
            sys::napi_get_value_string_utf16(
                self.env,
                self.argument,
                units.as_mut_ptr(),
                N,
                &mut length,
            )
        };
        let may_be_cut = length >= N - 1;
        if status != sys::Status::napi_ok || may_be_cut {
            return Err(Fault::Unreadable);
        }
        for (byte, unit) in buffer.iter_mut().zip(&units) {
            *byte = (*unit).min(0xff) as u8;
        }
        Ok(&buffer[..length])
    }

    #[inline]
    pub fn string(self, ascii: &[u8]) -> Reply {
        let (start, length) = (ascii.as_ptr().cast(), ascii.len() as isize);
        let mut string = null_mut();
        // SAFETY: `env` is live, and Node copies the `length` bytes at `start`.
        unsafe { sys::napi_create_string_latin1(self.env, start, length, &mut string) };
        Reply(string)
    }
}
