#!/usr/bin/env bash
# Installs QEMU, and puts a kernel and busybox into the folder that is named. For Debian on x64.
set -euo pipefail
as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo)
mkdir -p "$1"
cd "$1"

has_tools() { command -v qemu-system-x86_64 && command -v cpio; } >/dev/null
has_tools && [ -f vmlinuz ] && exit

"${as_root[@]}" apt-get update
has_tools || "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
  apt-get install -y --no-install-recommends qemu-system-x86 cpio

# The cloud kernels lack the vmgenid driver, which reseeds the kernel after a restore.
kernel=$(apt-cache depends linux-image-amd64 | awk '/Depends: linux-image/ { print $2; exit }')
apt-get download "$kernel" busybox-static
for package in ./*.deb; do dpkg-deb --extract "$package" unpacked; done
find unpacked -type f -name busybox -path '*bin/*' -exec mv {} busybox \;
find unpacked -type f -name 'vmlinuz*' -exec mv {} vmlinuz \;
rm -r unpacked ./*.deb
