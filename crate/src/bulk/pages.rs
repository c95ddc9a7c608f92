//! Faulting in a fresh buffer 4 KiB at a time takes several times as long as filling it.

/// Asks for huge pages behind `memory`, which is about to be written. Only a hint.
#[cfg(target_os = "linux")]
pub fn prefer_huge(memory: &mut [u8]) {
    const HUGE_PAGE: usize = 2 << 20;
    let skipped = memory.as_ptr().align_offset(HUGE_PAGE);
    if let Some(aligned) = memory.get_mut(skipped..) {
        let length = aligned.len() / HUGE_PAGE * HUGE_PAGE;
        // SAFETY: the range lies within `memory`, and this advice never changes its contents.
        unsafe { libc::madvise(aligned.as_mut_ptr().cast(), length, libc::MADV_HUGEPAGE) };
    }
}

#[cfg(not(target_os = "linux"))]
pub fn prefer_huge(_: &mut [u8]) {}
