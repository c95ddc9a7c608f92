// Web Crypto keeps its state inside the process, so clones of a VM share it. The kernel's is renewed.
import { builtin } from './node';

/** Taken now, out of the reach of later mocks. */
const fs = builtin('fs');
const [openSync, fstatSync, readSync] = [fs?.openSync, fs?.fstatSync, fs?.readSync];

/** It stays open, so that a process which has run out of descriptors does not fall back. */
let device: number | 'absent' | undefined;

function open(): typeof device {
  try {
    const opened = openSync?.('/dev/urandom', 'r');
    if (opened === undefined) return 'absent';
    // On Windows anyone could put a file there.
    if (fstatSync?.(opened).isCharacterDevice()) return opened;
    fs?.closeSync(opened);
    return 'absent';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'EMFILE' || code === 'ENFILE' ? undefined : 'absent';
  }
}

/** Fills up to 256 bytes, or says that the runtime gives no way to the kernel. */
export function fillFromKernel(bytes: Uint8Array): boolean {
  device ??= open();
  return (
    typeof device === 'number' && readSync?.(device, bytes, 0, bytes.length, null) === bytes.length
  );
}
