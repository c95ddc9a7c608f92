// What a file has to hold to stand in for a device. See crate/src/restore.rs.

/** Linux's `struct vmclock_abi`. */
exports.vmclock = ({ magic = 'VCLK', lock = 2, flags = 1 << 8, length = 4096 } = {}) => {
  const page = Buffer.alloc(4096);
  page.write(magic, 0);
  page.writeUInt32LE(4096, 4);
  page.writeUInt32LE(lock, 12);
  page.writeUInt32LE(flags, 24);
  page.writeBigUInt64LE(7n, 104);
  return page.subarray(0, length);
};

exports.sysgenid = () => Buffer.of(7, 0, 0, 0);
