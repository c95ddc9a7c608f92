//! Makes a JavaScript function of each operation, at a third of the cost of a `#[napi]` one.
//!
//! Each function carries the address of its scratch as callback data. So a module that is loaded
//! many times in one thread, as under Jest, or in many threads shares nothing by accident.

use super::call::{self, Bound};
use crate::boundary::{OPERATIONS, Scratch};
use napi::bindgen_prelude::{
    FromNapiValue, JsObjectValue, Object, Unknown, retain_current_module_for_unload_safety,
};
use napi::{Env, Error, JsValue, Result, check_status, sys};
use napi_derive::napi;
use std::ffi::c_void;
use std::ptr::null_mut;

/// `memory` is a `Uint8Array` that is private to the package, so it is never detached or shared.
#[napi(catch_unwind)]
pub fn bind_operations<'env>(env: &'env Env, memory: Unknown<'env>) -> Result<Vec<Object<'env>>> {
    // The built-in generator has to outlive a worker that was the addon's only user.
    retain_current_module_for_unload_safety();
    // SAFETY: the value belongs to this call, and the conversion checks its type.
    let bytes = unsafe { <&mut [u8]>::from_napi_value(env.raw(), memory.raw()) }?;
    let scratch = bytes.as_mut_ptr().cast::<Scratch>();
    if bytes.len() != size_of::<Scratch>() || !scratch.is_aligned() {
        return Err(Error::from_reason("the scratch has another layout"));
    }
    let bind = |&operation| {
        let mut function = function_of(env, Bound { scratch, operation })?;
        // The function keeps the memory alive.
        function.set_named_property("scratch", memory)?;
        Ok(function)
    };
    OPERATIONS.iter().map(bind).collect()
}

fn function_of(env: &Env, bound: Bound) -> Result<Object<'_>> {
    let (env, callback) = (env.raw(), call::callback_for(bound.operation));
    let data = Box::into_raw(Box::new(bound)).cast::<c_void>();
    let mut raw = null_mut();
    // SAFETY: the callback expects the `Bound` that `data` points to.
    check_status!(unsafe {
        sys::napi_create_function(env, c"".as_ptr(), 0, callback, data, &mut raw)
    })?;
    // SAFETY: `release` runs once, when the function can no longer be called.
    check_status!(unsafe {
        sys::napi_wrap(env, raw, data, Some(release), null_mut(), null_mut())
    })?;
    Ok(Object::from_raw(env, raw))
}

unsafe extern "C" fn release(_: sys::napi_env, data: *mut c_void, _: *mut c_void) {
    // SAFETY: `data` is the box that `function_of` leaked, and nothing uses it after this.
    drop(unsafe { Box::from_raw(data.cast::<Bound>()) });
}
