//! Owners and modes, so that no user of a state file shuts another out.
//!
//! A save takes the right to read the file and to write to its folder. Only root can give a file
//! away, and others can only choose among their own groups, so each change of owner is an attempt.
//!
//! - The first save opens the file to those who can write to the folder, be that its group or
//!   everyone, whatever the umask. It does not in a sticky folder such as /tmp. If root makes the
//!   file, it gives it to the folder's owner.
//! - Later saves keep the group and the mode. Only root can keep another user as the owner, so the
//!   file passes to the member of its group who saves. A save that would shut out the owner or the
//!   group fails.
//! - The lock file takes the state file's group and mode when its owner or root saves, and the
//!   state file's owner in place of root.
//! - Being able to read the lock file is enough, except on NFS. One that cannot be read fails the
//!   save. It is never replaced, since someone may hold it.

use std::fs::{self, File, Metadata, Permissions};
use std::io::{Error, ErrorKind, Result};
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
use std::path::Path;

const STICKY: u32 = 0o1000;
const OWNER_USES: u32 = 0o600;
const GROUP_READS: u32 = 0o040;
const GROUP_WRITES: u32 = 0o020;
const OTHERS_READ: u32 = 0o004;
const OTHERS_WRITE: u32 = 0o002;

/// Opens a first file to those who could replace it anyway: the users who write to its folder.
pub fn inherit(file: &File, path: &Path) -> Result<()> {
    let (folder, made) = (folder_of(path)?, file.metadata()?);
    let writers = writers_of(&folder);
    let is_given = made.uid() != folder.uid() && fchown(file, Some(folder.uid()), None).is_ok();
    if is_given || writers & GROUP_WRITES != 0 {
        let _ = fchown(file, None, Some(folder.gid()));
    }
    widen(file, &made, writers | writers << 1);
    Ok(())
}

/// Makes `file` like the `old` one that it replaces, or fails if a reader of that would be lost.
pub fn keep(file: &File, path: &Path, old: &Metadata) -> Result<()> {
    if fchown(file, None, Some(old.gid())).is_err() {
        let folder = folder_of(path)?;
        if writers_of(&folder) & GROUP_WRITES != 0 {
            let _ = fchown(file, None, Some(folder.gid()));
        }
    }
    file.set_permissions(old.permissions())?;
    let _ = fchown(file, Some(old.uid()), None);

    let new = file.metadata()?;
    // Where the group reads the file, its last owner is taken to be a member.
    let keeps_readers = match old.mode() & (GROUP_READS | OTHERS_READ) {
        0 => new.uid() == old.uid(),
        GROUP_READS => new.gid() == old.gid(),
        _ => true,
    };
    if keeps_readers {
        return Ok(());
    }
    let (uid, gid) = (old.uid(), old.gid());
    let message = format!("this user cannot keep its owner and group, {uid}:{gid}");
    Err(Error::new(ErrorKind::PermissionDenied, message))
}

/// Opens the lock file to the users of the `state` file, as far as this user may.
pub fn share_lock(lock: &File, path: &Path, state: &Path) {
    let (Ok(opened), Ok(named)) = (lock.metadata(), fs::symlink_metadata(path)) else {
        return;
    };
    // Through a link, root would give away some other file.
    let is_named = (opened.dev(), opened.ino()) == (named.dev(), named.ino());
    if !(is_named && opened.is_file() && opened.nlink() == 1 && opened.len() == 0) {
        return;
    }
    let Ok(state) = fs::metadata(state) else {
        let _ = inherit(lock, path);
        return;
    };
    if opened.gid() != state.gid() {
        let _ = fchown(lock, None, Some(state.gid()));
    }
    widen(lock, &opened, state.mode() & 0o666 | OWNER_USES);
    // Root alone loses nothing by giving it away: 0.1.0 has to open it for writing.
    if opened.uid() == 0 && state.uid() != 0 {
        let _ = fchown(lock, Some(state.uid()), None);
    }
}

fn folder_of(path: &Path) -> Result<Metadata> {
    fs::metadata(path.with_file_name("."))
}

/// Who else can replace a file in `folder`, as write bits. In a sticky one, such as /tmp, nobody.
fn writers_of(folder: &Metadata) -> u32 {
    match folder.mode() & STICKY {
        0 => folder.mode() & (GROUP_WRITES | OTHERS_WRITE),
        _ => 0,
    }
}

fn widen(file: &File, metadata: &Metadata, bits: u32) {
    if metadata.mode() & bits != bits {
        let _ = file.set_permissions(Permissions::from_mode(metadata.mode() | bits));
    }
}
