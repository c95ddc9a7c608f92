//! JavaScript functions that work on a [`Scratch`], at a third of the cost of a `#[napi]` call.
//!
//! Each function carries the address of its scratch as callback data. So a module that is loaded
//! many times in one thread, as under Jest, or in many threads shares nothing by accident.

use super::call::{Call, Reply};
use super::scratch::Scratch;
use crate::fault;
use napi::bindgen_prelude::{FromNapiValue, JsObjectValue, Object, Unknown};
use napi::{Env, Error, JsValue, Result, check_status, sys};
use std::ffi::c_void;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::null_mut;

/// A job for [`Binder::bind`]. JavaScript gets its reply, or the number of its fault.
pub trait Operation: FnMut(&mut Scratch, Call) -> fault::Result<Reply> + 'static {}
impl<F: FnMut(&mut Scratch, Call) -> fault::Result<Reply> + 'static> Operation for F {}

struct Bound<F> {
    scratch: *mut Scratch,
    operation: F,
}

pub struct Binder<'env> {
    env: &'env Env,
    memory: Unknown<'env>,
    scratch: *mut Scratch,
}

impl<'env> Binder<'env> {
    /// `memory` is a `Uint8Array` that is private to the package, so it is never detached or shared.
    pub fn new(env: &'env Env, memory: Unknown<'env>) -> Result<Self> {
        // SAFETY: the value belongs to this call, and the conversion checks its type.
        let bytes = unsafe { <&mut [u8]>::from_napi_value(env.raw(), memory.raw()) }?;
        let scratch = bytes.as_mut_ptr().cast::<Scratch>();
        if bytes.len() != size_of::<Scratch>() || !scratch.is_aligned() {
            return Err(Error::from_reason("the scratch has another layout"));
        }
        Ok(Self {
            env,
            memory,
            scratch,
        })
    }

    pub fn bind<F: Operation>(&self, operation: F) -> Result<Object<'env>> {
        let (env, scratch) = (self.env.raw(), self.scratch);
        let data = Box::into_raw(Box::new(Bound { scratch, operation })).cast::<c_void>();
        let mut raw = null_mut();
        // SAFETY: `call::<F>` expects the `Bound<F>` that `data` points to.
        check_status!(unsafe {
            sys::napi_create_function(env, c"".as_ptr(), 0, Some(call::<F>), data, &mut raw)
        })?;
        // SAFETY: `release::<F>` runs once, when the function can no longer be called.
        check_status!(unsafe {
            sys::napi_wrap(env, raw, data, Some(release::<F>), null_mut(), null_mut())
        })?;
        let mut function = Object::from_raw(env, raw);
        // The function keeps the memory alive.
        function.set_named_property("scratch", self.memory)?;
        Ok(function)
    }
}

unsafe extern "C" fn call<F: Operation>(
    env: sys::napi_env,
    info: sys::napi_callback_info,
) -> sys::napi_value {
    let (mut count, mut argument, mut data) = (1, null_mut(), null_mut());
    // SAFETY: `env` and `info` are this call's, and there is room for `count` arguments.
    unsafe { sys::napi_get_cb_info(env, info, &mut count, &mut argument, null_mut(), &mut data) };
    // SAFETY: the handles are this call's, and an operation cannot keep a `Call`.
    let call = unsafe { Call::new(env, argument) };
    // SAFETY: `bind` made `data`, and operations run no JavaScript, so this call is its only user.
    let Some(bound) = (unsafe { data.cast::<Bound<F>>().as_mut() }) else {
        return null_mut();
    };
    // SAFETY: `Binder::new` checked size and alignment, the function keeps the memory alive, and
    // only this thread can reach it.
    let scratch = unsafe { &mut *bound.scratch };
    match catch_unwind(AssertUnwindSafe(|| (bound.operation)(scratch, call))) {
        Ok(Ok(reply)) => reply.0,
        Ok(Err(fault)) => report(Env::from_raw(env), Some(fault)),
        Err(_) => report(Env::from_raw(env), None),
    }
}

#[cold]
fn report(env: Env, fault: Option<fault::Fault>) -> sys::napi_value {
    if let Some(Ok(number)) = fault.map(|fault| env.create_uint32(fault as u32)) {
        return number.raw();
    }
    // Throwing fails only in a thread that is being terminated, where nobody is left to tell.
    let _ = env.throw_error("a bug in uuidsmith's native code", None);
    null_mut()
}

unsafe extern "C" fn release<F>(_: sys::napi_env, data: *mut c_void, _: *mut c_void) {
    // SAFETY: `data` is the box that `bind` leaked, and nothing uses it after this.
    drop(unsafe { Box::from_raw(data.cast::<Bound<F>>()) });
}
