// Preloaded into Node, so that a test decides what the operating system tells the addon.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

ssize_t getrandom(void *bytes, size_t length, unsigned flags) {
  const char *byte = getenv("FAKE_RANDOM");
  if (!byte) return syscall(SYS_getrandom, bytes, length, flags);
  if (strcmp(byte, "none") == 0) return errno = EIO, -1;
  memset(bytes, atoi(byte), length);
  return length;
}

int clock_gettime(clockid_t clock, struct timespec *time) {
  static long long readings;
  const char *start = clock == CLOCK_REALTIME ? getenv("FAKE_MILLIS") : NULL;
  if (!start) return syscall(SYS_clock_gettime, clock, time);
  long long millis = atoll(start) + (getenv("FAKE_TICKING") ? readings++ : 0);
  *time = (struct timespec){millis / 1000, millis % 1000 * 1000000};
  return 0;
}

int fsync(int file) {
  char link[32], path[4096] = "";
  sprintf(link, "/proc/self/fd/%d", file);
  if (readlink(link, path, sizeof path - 1) > 0) dprintf(2, "flush %s\n", path);
  return syscall(SYS_fsync, file);
}

int rename(const char *from, const char *to) {
  dprintf(2, "rename %s %s\n", from, to);
  return renameat(AT_FDCWD, from, AT_FDCWD, to);
}
