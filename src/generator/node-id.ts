import { checkBytes, isUint8Array } from '../support/bytes';
import { checkString } from '../support/check';
import { quote, wrongType } from '../support/error';
import { builtin } from '../support/runtime/node';

/** A copy of the 6 bytes that the `node` option stands for. */
export function nodeIdOf(node: unknown): Uint8Array {
  if (node === 'mac') return macAddress(undefined);
  if (isUint8Array(node) || Array.isArray(node)) return new Uint8Array(checkBytes(node, 'node', 6));
  if (typeof node === 'object' && node !== null && 'interface' in node) {
    return macAddress(checkString(node.interface, 'node.interface'));
  }
  throw wrongType('node', '6 bytes, "mac" or { interface }', node);
}

/** Of the named interface, or of the first that has one. */
function macAddress(wanted: string | undefined): Uint8Array {
  const os = builtin('os');
  if (os === undefined) throw new TypeError('node needs a MAC address, which only Node can read');
  const cards = Object.entries(os.networkInterfaces()).flatMap(([name, addresses]) => {
    const mac = addresses?.find((address) => /[1-9a-f]/i.test(address.mac))?.mac;
    return mac === undefined ? [] : [{ name, mac }];
  });
  const card = cards.find(({ name }) => wanted === undefined || name === wanted);
  if (card !== undefined)
    return Uint8Array.from(card.mac.split(':'), (byte) => Number.parseInt(byte, 16));

  const which =
    wanted === undefined ? 'no network interface' : `no interface named ${quote(wanted)}`;
  const others = cards.map(({ name }) => quote(name)).join(', ');
  const remedy = others === '' ? 'leave node out to get a random one' : `those that do: ${others}`;
  throw new TypeError(`node needs a MAC address, and ${which} has one; ${remedy}`);
}
