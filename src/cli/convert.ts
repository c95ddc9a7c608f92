// The commands that turn the ids of a file into another form.
import { type Form, writeLines } from '../boundary/files';
import { Packer } from '../collections/packer';
import { idsInColumn } from './column';
import { LONGEST_LINE, soughtLayout, sourceForm, targetForm } from './forms';
import type { Chunks } from './output';
import { counted } from './progress';
import { idsInText, replacedInText } from './search';
import { sorted } from './sort';
import { type Flags, UsageError } from './usage';

export function convert(file: string | undefined, flags: Flags): Chunks {
  if (!flags.inline) return listed(idsInColumn(file, sourceForm(flags)), flags);
  if (flags.sort || flags.unique) {
    throw new UsageError('--inline keeps each id in its place: to sort ids, use find');
  }
  return replacedInText(file, soughtLayout(flags), targetForm(flags));
}

export function find(file: string | undefined, flags: Flags): Chunks {
  return listed(counted(idsInText(file, soughtLayout(flags))), flags);
}

function listed(batches: AsyncIterable<Uint8Array>, flags: Flags): Chunks {
  const { sort = false, unique = false } = flags;
  return linesOf(sort || unique ? sorted(batches, unique) : batches, targetForm(flags));
}

/** Each chunk overwrites the last. */
async function* linesOf(
  batches: AsyncIterable<Uint8Array>,
  form: Form,
): AsyncGenerator<Uint8Array> {
  const memory = new Packer();
  for await (const ids of batches) {
    const text = memory.room((ids.length / 16) * LONGEST_LINE);
    if (ids.length > 0) yield text.subarray(0, writeLines(ids, form, text));
  }
}
