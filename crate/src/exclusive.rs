//! State that outlives a call. Whoever has it must not ask for it again before letting go.

use std::cell::RefCell;
use std::sync::{Mutex, PoisonError};

/// For a `thread_local!`.
pub struct Local<T>(RefCell<T>);

impl<T> Local<T> {
    pub const fn new(value: T) -> Self {
        Self(RefCell::new(value))
    }

    #[inline]
    pub fn with<R>(&self, action: impl FnOnce(&mut T) -> R) -> R {
        action(&mut self.0.borrow_mut())
    }
}

/// For a `static` that all the threads of the process share.
pub struct Shared<T>(Mutex<T>);

impl<T> Shared<T> {
    pub const fn new(value: T) -> Self {
        Self(Mutex::new(value))
    }

    #[inline]
    pub fn with<R>(&self, action: impl FnOnce(&mut T) -> R) -> R {
        // Our state is valid after every statement, so a panic elsewhere cannot have spoiled it.
        action(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }
}
