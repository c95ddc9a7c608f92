// The commands that turn the ids of a file into another form.
import { type Form, writeLines } from '../boundary/files';
import { Packer } from '../collections/packer';
import { idsInColumns } from './column';
import { LONGEST_LINE, soughtLayout, sourceForm, targetForm } from './forms';
import { inputsOf } from './input';
import type { Chunks } from './output';
import { idsInTexts, replacedInText } from './search';
import { sorted } from './sort';
import { type Flags, UsageError } from './usage';

export function convert(operands: string[], flags: Flags): Chunks {
  if (flags.inline) return convertInline(operands, flags);
  if (flags.quote) throw new UsageError('--quote is for --inline');
  const [from, to] = [sourceForm(flags), targetForm(flags)];
  return listed(idsInColumns(inputsOf(operands), from), to, flags);
}

function convertInline(operands: string[], flags: Flags): Chunks {
  if (flags.sort || flags.unique) {
    throw new UsageError('--inline keeps each id in its place: to sort ids, use find');
  }
  if (operands.length > 1) throw new UsageError(`--inline takes one FILE, got ${operands.length}`);
  const [layout, to] = [soughtLayout(flags), targetForm(flags)];
  const [file = '-'] = inputsOf(operands);
  return replacedInText(file, layout, { ...to, quote: flags.quote ?? false });
}

export function find(operands: string[], flags: Flags): Chunks {
  const [layout, to] = [soughtLayout(flags), targetForm(flags)];
  return listed(idsInTexts(inputsOf(operands), layout), to, flags);
}

function listed(batches: AsyncIterable<Uint8Array>, to: Form, flags: Flags): Chunks {
  const { sort = false, unique = false } = flags;
  return linesOf(sort || unique ? sorted(batches, unique) : batches, to);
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
