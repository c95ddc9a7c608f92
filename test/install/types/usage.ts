import { Uuid, UuidError, type UuidLike, Version } from 'uuidsmith';

const id: Uuid = Uuid.nowV7();
const like: UuidLike = id.toString();

export const bytes: Buffer = Uuid.from(like).toBuffer();
export const sortable: boolean = id.getVersion() === Version.SortRand;
export const codeOf = (error: unknown) => (error instanceof UuidError ? error.code : undefined);

// Types that had collapsed to `any` would let these through.
// @ts-expect-error
Uuid.parse(7);
// @ts-expect-error
id.toBuffer('no such layout');
