//! State that outlives a call, for a host with one thread.
//!
//! It has no lock and no flag. A trap, such as a full JavaScript stack, runs no destructors, and
//! would leave either held for good.

use std::cell::UnsafeCell;

pub struct Local<T>(UnsafeCell<T>);
pub type Shared<T> = Local<T>;

// SAFETY: this target has one thread.
unsafe impl<T> Sync for Local<T> {}

impl<T> Local<T> {
    pub const fn new(value: T) -> Self {
        Self(UnsafeCell::new(value))
    }

    #[inline]
    pub fn with<R>(&self, action: impl FnOnce(&mut T) -> R) -> R {
        // SAFETY: no action asks for the state that it already has, which the native build checks
        // on the same code, and no import calls back.
        action(unsafe { &mut *self.0.get() })
    }
}
