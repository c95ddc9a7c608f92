//! The counters that a hypervisor changes when it restores this VM from a snapshot.
//!
//! Each lies in a page that a device lets us map, so that looking costs no system call. CRIU
//! refuses to dump a process with such a map, so a page that is of no use is not kept.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicI32, Ordering};

/// 32 bits of a counter.
pub struct Word {
    /// Mapped read-only, for the life of the process.
    pub live: &'static AtomicI32,
    /// What it held before this process drew any randomness.
    pub first: i32,
}

/// Of every device that is there and usable.
pub fn counter_words() -> &'static [Word] {
    static WORDS: OnceLock<Vec<Word>> = OnceLock::new();
    WORDS.get_or_init(|| {
        let sysgenid = map("/dev/sysgenid", 1, |_| true);
        let word = |live| Word {
            live,
            first: load(live),
        };
        let counters = vmclock().into_iter().flatten().chain(sysgenid);
        counters.flatten().map(word).collect()
    })
}

fn load(word: &AtomicI32) -> i32 {
    word.load(Ordering::Relaxed)
}

/// See Linux's `vmclock-abi.h`. Its sequence lock is not needed: only a change counts, and a
/// counter that is half written has changed too.
fn vmclock() -> Option<[&'static [AtomicI32]; 2]> {
    /// QEMU has only this one. A live migration changes it too, and a reseed then does no harm.
    const DISRUPTION_MARKER: usize = 16 / 4;
    const FLAGS: usize = 24 / 4;
    const GENERATION: usize = 104 / 4;
    const HAS_GENERATION: i32 = 1 << 8;
    let is_vmclock = |page: &[AtomicI32]| load(&page[0]).to_ne_bytes() == *b"VCLK";
    let page = map("/dev/vmclock0", GENERATION + 2, is_vmclock)?;
    let generation = match i32::from_le(load(&page[FLAGS])) & HAS_GENERATION {
        0 => &[],
        _ => &page[GENERATION..],
    };
    Some([&page[DISRUPTION_MARKER..][..2], generation])
}

#[cfg(target_os = "linux")]
fn map(
    path: &str,
    words: usize,
    is_usable: fn(&[AtomicI32]) -> bool,
) -> Option<&'static [AtomicI32]> {
    use libc::{MAP_FAILED, MAP_SHARED, O_NONBLOCK, PROT_READ};
    use std::os::fd::AsRawFd;
    use std::os::unix::fs::OpenOptionsExt;

    // Opening a pipe would otherwise wait for a writer.
    let mut options = std::fs::File::options();
    let file = options
        .read(true)
        .custom_flags(O_NONBLOCK)
        .open(path)
        .ok()?;
    let (facts, length) = (file.metadata().ok()?, words * 4);
    // A device has no length. Reading a map past the end of a file ends the process, and so
    // would cutting the file short later. Only a test puts a file here.
    if facts.is_file() && facts.len() < length as u64 {
        return None;
    }
    let (anywhere, file) = (std::ptr::null_mut(), file.as_raw_fd());
    // SAFETY: a new map at an address of the kernel's choice touches no memory of ours.
    let start = unsafe { libc::mmap(anywhere, length, PROT_READ, MAP_SHARED, file, 0) };
    if start == MAP_FAILED {
        return None;
    }
    // SAFETY: the map is aligned to a page and outlives the slice. Atomics may change at any time.
    let page = unsafe { std::slice::from_raw_parts(start.cast(), words) };
    if is_usable(page) {
        return Some(page);
    }
    // SAFETY: the map is ours, and `is_usable` can have kept no reference to it.
    unsafe { libc::munmap(start, length) };
    None
}

#[cfg(not(target_os = "linux"))]
fn map(_: &str, _: usize, _: fn(&[AtomicI32]) -> bool) -> Option<&'static [AtomicI32]> {
    None
}
