import { checkInteger, MAX_U32 } from '../check';
import { outOfRange, wrongType } from '../error';
import { coerce, Uuid, type UuidLike } from '../uuid';

const BLUETOOTH_BASE = Uuid.parse('00000000-0000-1000-8000-00805f9b34fb').asFields();

/**
 * The signed halves of Java's `UUID`: most significant, then least.
 * @example toI64Pair(Uuid.max()); // [-1n, -1n]
 */
export function toI64Pair(id: UuidLike): [msb: bigint, lsb: bigint] {
  const [high, low] = coerce(id, 'id').asU64Pair();
  return [BigInt.asIntN(64, high), BigInt.asIntN(64, low)];
}

/**
 * As Java's `new UUID(msb, lsb)`.
 * @example fromI64Pair(-1n, -1n).isMax(); // true
 */
export function fromI64Pair(msb: bigint, lsb: bigint): Uuid {
  return Uuid.fromU64Pair(unsigned(msb, 'msb'), unsigned(lsb, 'lsb'));
}

function unsigned(value: unknown, name: string): bigint {
  if (typeof value !== 'bigint') throw wrongType(name, 'a bigint', value);
  if (BigInt.asIntN(64, value) !== value) throw outOfRange(name, 'from -2^63 to 2^63 - 1', value);
  return BigInt.asUintN(64, value);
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
  const [, d2, d3, d4] = BLUETOOTH_BASE;
  return Uuid.fromFields(checkInteger(short, 'short', 0, MAX_U32), d2, d3, d4);
}
