//! A small text file that is replaced whole, durably, and only by someone who has read it.
//!
//! A save locks `<path>.lock` and checks that the file is as it was last read. It then writes and
//! flushes `<path>.tmp`, renames that over the file, and flushes the folder.

#[cfg(unix)]
mod access;

use std::fs::{self, File, Metadata, OpenOptions, TryLockError};
use std::io::{Error, ErrorKind, Result, Write};
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::{Duration, Instant};

const MAX_BYTES: u64 = 64 << 20;
/// A writer holds the lock for milliseconds, so after this long it has been stopped.
const LOCK_TIMEOUT: Duration = Duration::from_secs(10);
/// Whoever creates the lock file opens it to the others in the next moment.
const SHARING_TIMEOUT: Duration = Duration::from_secs(1);

/// `None` if there is no such file.
pub fn read(path: &Path) -> Result<Option<String>> {
    let metadata = match fs::metadata(path) {
        Err(error) if error.kind() != ErrorKind::NotFound => return Err(error),
        // A link to a volume that is not mounted must not pass for a first start.
        Err(_) if path.is_symlink() => return Err(Error::other("it is a link to nothing")),
        Err(_) => return Ok(None),
        Ok(metadata) => metadata,
    };
    if !metadata.is_file() || metadata.len() > MAX_BYTES {
        return Err(Error::other("it is not a small, regular file"));
    }
    fs::read_to_string(path).map(Some)
}

/// Writes `text` if the file still holds `expected`, and says whether it did.
///
/// A crash at any point leaves either the old text or the new.
pub fn replace(path: &Path, expected: Option<&str>, text: &str) -> Result<bool> {
    // Renaming over a link would replace the link, and lock beside the wrong file.
    let path = &fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let _lock =
        lock(path).map_err(|error| Error::new(error.kind(), format!("its .lock file: {error}")))?;
    if read(path)?.as_deref() != expected {
        return Ok(false);
    }
    let old = expected.map(|_| fs::metadata(path)).transpose()?;
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(Error::new(ErrorKind::PermissionDenied, "it is read-only"));
    }

    let temporary = &beside(path, ".tmp");
    let written =
        write_new(temporary, text, old.as_ref()).and_then(|()| fs::rename(temporary, path));
    if written.is_err() {
        let _ = fs::remove_file(temporary);
    }
    written.and_then(|()| sync_name(path)).map(|()| true)
}

fn beside(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// The operating system releases the lock when the file is closed, however the process ends.
fn lock(state: &Path) -> Result<File> {
    let path = &beside(state, ".lock");
    let file = open_lock(path)?;
    #[cfg(unix)]
    access::share_lock(&file, path, state);
    let deadline = Instant::now() + LOCK_TIMEOUT;
    loop {
        match file.try_lock() {
            Ok(()) => return Ok(file),
            Err(TryLockError::Error(error)) => return Err(error),
            Err(_) if Instant::now() > deadline => {
                return Err(Error::other("another process has held it for 10 s"));
            }
            Err(_) => sleep(Duration::from_millis(1)),
        }
    }
}

/// A lock file that cannot be opened is never replaced: someone may be holding it.
fn open_lock(path: &Path) -> Result<File> {
    let is_denied = |error: &Error| error.kind() == ErrorKind::PermissionDenied;
    let deadline = Instant::now() + SHARING_TIMEOUT;
    loop {
        // NFS locks only what is open for writing. Elsewhere, reading is enough.
        let opened = match OpenOptions::new().write(true).open(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => File::create_new(path),
            Err(error) if is_denied(&error) => File::open(path),
            opened => opened,
        };
        match opened {
            Err(_) if path.exists() && Instant::now() < deadline => sleep(Duration::from_millis(1)),
            Err(error) if is_denied(&error) && path.exists() => {
                let advice = "give it the owner, group and mode of the state file";
                return Err(Error::new(error.kind(), format!("{error}: {advice}")));
            }
            opened => return opened,
        }
    }
}

#[cfg_attr(not(unix), expect(unused_variables))]
fn write_new(path: &Path, text: &str, old: Option<&Metadata>) -> Result<()> {
    // What a crash left is removed rather than opened, in case it is a link.
    let _ = fs::remove_file(path);
    let mut file = File::create_new(path)?;
    #[cfg(unix)]
    match old {
        Some(old) => access::keep(&file, path, old)?,
        None => access::inherit(&file, path)?,
    }
    file.write_all(text.as_bytes())?;
    file.sync_all()
}

/// Makes a rename durable. Windows cannot open a folder this way, and flushes through the file.
fn sync_name(path: &Path) -> Result<()> {
    match path.parent() {
        Some(folder) if cfg!(unix) => File::open(folder)?.sync_all(),
        _ => OpenOptions::new().write(true).open(path)?.sync_all(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::{env, process, thread};

    #[test]
    fn writers_that_race_lose_no_update() {
        let folder = env::temp_dir().join(format!("uuidsmith-state-{}", process::id()));
        fs::create_dir(&folder).unwrap();
        let path = &folder.join("count");
        let increment = || loop {
            let old = read(path).unwrap();
            let count: u32 = old.as_ref().map_or(0, |text| text.parse().unwrap());
            if replace(path, old.as_deref(), &(count + 1).to_string()).unwrap() {
                break;
            }
        };
        thread::scope(|scope| {
            for _ in 0..4 {
                scope.spawn(|| (0..10).for_each(|_| increment()));
            }
        });
        assert_eq!(read(path).unwrap().as_deref(), Some("40"));
        fs::remove_dir_all(folder).unwrap();
    }
}
