import { PIECE_BYTES } from '../boundary/bulk';
import { Scanner } from '../boundary/files';
import { checkArrayLength } from './limits';
import { Packer } from './packer';

/** Each hyphenated id in `text`, packed. */
export function findIds(text: Uint8Array): Uint8Array {
  const [scanner, ids] = [new Scanner(), new Packer()];
  for (let start = 0; ; start += scanner.spent) {
    const window = text.subarray(start, start + PIECE_BYTES);
    const isLast = start + window.length === text.length;
    ids.length += scanner.find(window, isLast, ids.room(window.length >> 1));
    checkArrayLength(ids.length / 16, 'text');
    if (isLast) return ids.finish();
  }
}
