/** An id as text or as 16 bytes. */
export type UUIDTypes<TBuf extends Uint8Array = Uint8Array> = string | TBuf;

export type Version4Options = {
  /** 16 bytes to use in place of random ones. */
  random?: Uint8Array;
  /** Gives those bytes, if `random` does not. */
  rng?: () => Uint8Array;
};

export type Version1Options = Version4Options & {
  /** 6 bytes. */
  node?: Uint8Array;
  /** 14 bits. */
  clockseq?: number;
  /** Unix milliseconds. */
  msecs?: number;
  /** 100 ns ticks after `msecs`. */
  nsecs?: number;
  /** Internal to npm `uuid`, but part of its types. */
  _v6?: boolean;
};

export type Version6Options = Version1Options;

export type Version7Options = Version4Options & {
  /** Unix milliseconds. */
  msecs?: number;
  /** The 32 bits that follow the time. */
  seq?: number;
};

/** `Uint8Array<ArrayBuffer>`, in words that TypeScript before 5.7 knows too. */
export type NonSharedArrayBuffer = ReturnType<typeof Uint8Array.of>;
