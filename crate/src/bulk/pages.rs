//! Faulting in a fresh buffer 4 KiB at a time takes several times as long as filling it.

/// Asks for huge pages behind `memory`, which is about to be written. Only a hint.
#[cfg(target_os = "linux")]
pub fn prefer_huge<T>(memory: &[T]) {
    const HUGE_PAGE: usize = 2 << 20;
    let start = memory.as_ptr().cast_mut().cast::<libc::c_void>();
    let skipped = start.addr().next_multiple_of(HUGE_PAGE) - start.addr();
    let length = size_of_val(memory).saturating_sub(skipped) / HUGE_PAGE * HUGE_PAGE;
    if length > 0 {
        // SAFETY: the range lies within `memory`, and this advice never changes its contents.
        unsafe { libc::madvise(start.byte_add(skipped), length, libc::MADV_HUGEPAGE) };
    }
}

#[cfg(not(target_os = "linux"))]
pub fn prefer_huge<T>(_: &[T]) {}
