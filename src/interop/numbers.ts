import { checkInteger, MAX_U32 } from '../support/check';
import { outOfRange, wrongType } from '../support/error';
import { coerce, Uuid, type UuidLike } from '../value/uuid';

/** All but the first field of 00000000-0000-1000-8000-00805f9b34fb. */
const BLUETOOTH_BASE = [0, 0x1000, [0x80, 0x00, 0x00, 0x80, 0x5f, 0x9b, 0x34, 0xfb]] as const;
const MIN_I32 = -0x8000_0000;
/** The length of -2^63, and of 2^64 - 1. */
const MAX_DECIMAL_LENGTH = 20;

/** 64 bits as npm `long` holds them, and so protobufjs. */
interface Long {
  readonly low: number;
  readonly high: number;
  readonly unsigned: boolean;
}

/**
 * The signed halves of Java's `UUID`: most significant, then least. Give protobufjs their
 * strings: it writes a bigint as zero.
 * @example toI64Pair(Uuid.max()); // [-1n, -1n]
 */
export function toI64Pair(id: UuidLike): [msb: bigint, lsb: bigint] {
  const [high, low] = coerce(id, 'id').asU64Pair();
  return [BigInt.asIntN(64, high), BigInt.asIntN(64, low)];
}

/**
 * As Java's `new UUID(msb, lsb)`. A half is a signed bigint, or what protobufjs decodes from a
 * signed or an unsigned field: a `Long` or a decimal string.
 * @example fromI64Pair(-1n, -1n).isMax(); // true
 */
export function fromI64Pair(msb: bigint | string | Long, lsb: bigint | string | Long): Uuid {
  return Uuid.fromU64Pair(unsigned(msb, 'msb'), unsigned(lsb, 'lsb'));
}

function unsigned(value: unknown, name: string): bigint {
  if (typeof value !== 'bigint') {
    const isDecimal = typeof value === 'string' && /^-?\d+$/.test(value);
    return isDecimal ? fromDecimal(value, name) : fromLong(value, name);
  }
  if (BigInt.asIntN(64, value) !== value) throw outOfRange(name, 'from -2^63 to 2^63 - 1', value);
  return BigInt.asUintN(64, value);
}

function fromDecimal(text: string, name: string): bigint {
  if (text.length <= MAX_DECIMAL_LENGTH) {
    const value = BigInt(text);
    const bits = BigInt.asUintN(64, value);
    if (value === bits || value === BigInt.asIntN(64, value)) return bits;
  }
  throw outOfRange(name, 'from -2^63 to 2^64 - 1', text);
}

function fromLong(value: unknown, name: string): bigint {
  const { low, high, unsigned: isUnsigned }: Partial<Long> = value ?? {};
  if (typeof isUnsigned !== 'boolean') {
    throw wrongType(name, 'a bigint, a decimal string or a Long', value);
  }
  const bitsOf = (word: unknown, field: string): bigint =>
    BigInt(checkInteger(word, `${name}.${field}`, MIN_I32, MAX_U32) >>> 0);
  return (bitsOf(high, 'high') << 32n) | bitsOf(low, 'low');
}

/**
 * The 16- or 32-bit alias of an id on the Bluetooth base id. Other ids have none.
 * @example toBluetooth('0000fff6-0000-1000-8000-00805f9b34fb'); // 0xfff6
 */
export function toBluetooth(id: UuidLike): number | undefined {
  const full = coerce(id, 'id');
  const [short] = full.asFields();
  return fromBluetooth(short).equals(full) ? short : undefined;
}

/**
 * The id that a 16- or 32-bit Bluetooth alias stands for.
 * @example fromBluetooth(0xfff6).toString(); // '0000fff6-0000-1000-8000-00805f9b34fb'
 */
export function fromBluetooth(short: number): Uuid {
  return Uuid.fromFields(checkInteger(short, 'short', 0, MAX_U32), ...BLUETOOTH_BASE);
}
