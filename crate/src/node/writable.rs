use napi::bindgen_prelude::FromNapiValue;
use napi::{Result, sys};

/// A `Uint8Array` argument that a call writes to.
///
/// Its address and length are read when the call starts, so a detached or shrunk array is merely
/// short, and no binding runs JavaScript while it holds one. The caller never passes memory that
/// another thread can reach, or that overlaps another argument.
pub struct Writable<'call>(pub &'call mut [u8]);

impl<'call> Writable<'call> {
    /// As packed ids.
    pub fn chunks(self) -> &'call mut [uuid::Bytes] {
        self.0.as_chunks_mut().0
    }
}

impl FromNapiValue for Writable<'_> {
    unsafe fn from_napi_value(env: sys::napi_env, value: sys::napi_value) -> Result<Self> {
        // SAFETY: the same contract as this function's; the conversion checks the value's type.
        unsafe { <&mut [u8]>::from_napi_value(env, value) }.map(Self)
    }
}
