// Generated from crate/src/boundary/ by `cargo test`. Do not edit.
import type { Host } from './host';
import { Views } from './views';

export const FORMATS = ['hyphenated', 'simple', 'urn', 'braced'] as const;
export const LAYOUTS = ['rfc', 'guid', 'reversed', 'java-legacy', 'mysql-swapped'] as const;
export const VARIANTS = ['NCS', 'RFC4122', 'Microsoft', 'Future'] as const;
export const HASHES = ['md5', 'sha1', 'sha256'] as const;
export const SOURCES = ['pooled', 'system', 'supplied', 'seeded'] as const;
export const Fault = { Entropy: 1, TimeRange: 2, Exhausted: 3, Nil: 4, Variant: 5, Version: 6, Unreadable: 7 } as const;
export const MAX_UNITS = 160;
export const OPERATION_COUNT = 59;
export const SCRATCH_BYTES = 4816;

/** The offset and the size of each field that is an array of bytes. */
export const At = { id: 0, random: 16, key: 32, pool: 64, text: 4160, node: 4672, d4: 4680 } as const;
export const Size = { id: 16, random: 16, key: 32, pool: 4096, text: 512, node: 8, d4: 8 } as const;

export class Scratch extends Views {
  get high(): bigint { return this.u64[586] as bigint; }
  set high(value: bigint) { this.u64[586] = value; }
  get low(): bigint { return this.u64[587] as bigint; }
  set low(value: bigint) { this.u64[587] = value; }
  get gregorianTicks(): bigint { return this.u64[588] as bigint; }
  set gregorianTicks(value: bigint) { this.u64[588] = value; }
  get millis(): number { return this.f64[589] as number; }
  set millis(value: number) { this.f64[589] = value; }
  get ticks(): number { return (this.i32[1180] as number) >>> 0; }
  set ticks(value: number) { this.i32[1180] = value; }
  get d1(): number { return (this.i32[1181] as number) >>> 0; }
  set d1(value: number) { this.i32[1181] = value; }
  get d2(): number { return (this.i32[1182] as number) >>> 0; }
  set d2(value: number) { this.i32[1182] = value; }
  get d3(): number { return (this.i32[1183] as number) >>> 0; }
  set d3(value: number) { this.i32[1183] = value; }
  get littleEndian(): boolean { return this.i32[1184] !== 0; }
  set littleEndian(value: boolean) { this.i32[1184] = value ? 1 : 0; }
  get hasNode(): boolean { return this.i32[1185] !== 0; }
  set hasNode(value: boolean) { this.i32[1185] = value ? 1 : 0; }
  get clockSequence(): number | undefined { return this.i32[1186] === -1 ? undefined : this.i32[1186]; }
  set clockSequence(value: number | undefined) { this.i32[1186] = value ?? -1; }
  get domain(): number | undefined { return this.i32[1187] === -1 ? undefined : this.i32[1187]; }
  set domain(value: number | undefined) { this.i32[1187] = value ?? -1; }
  get localId(): number { return (this.i32[1188] as number) >>> 0; }
  set localId(value: number) { this.i32[1188] = value; }
  get version(): number | undefined { return this.i32[1189] === -1 ? undefined : this.i32[1189]; }
  set version(value: number | undefined) { this.i32[1189] = value ?? -1; }
  get versionBits(): number { return (this.i32[1190] as number) >>> 0; }
  set versionBits(value: number) { this.i32[1190] = value; }
  get variant(): number { return (this.i32[1191] as number) >>> 0; }
  set variant(value: number) { this.i32[1191] = value; }
  get layout(): number { return (this.i32[1192] as number) >>> 0; }
  set layout(value: number) { this.i32[1192] = value; }
  get format(): number | undefined { return this.i32[1193] === -1 ? undefined : this.i32[1193]; }
  set format(value: number | undefined) { this.i32[1193] = value ?? -1; }
  get hash(): number { return (this.i32[1194] as number) >>> 0; }
  set hash(value: number) { this.i32[1194] = value; }
  get source(): number { return (this.i32[1195] as number) >>> 0; }
  set source(value: number) { this.i32[1195] = value; }
  get textLength(): number { return (this.i32[1196] as number) >>> 0; }
  set textLength(value: number) { this.i32[1196] = value; }
  get upper(): boolean { return this.i32[1197] !== 0; }
  set upper(value: boolean) { this.i32[1197] = value ? 1 : 0; }
  get strict(): boolean { return this.i32[1198] !== 0; }
  set strict(value: boolean) { this.i32[1198] = value ? 1 : 0; }
  get generator(): number { return (this.i32[1199] as number) >>> 0; }
  set generator(value: number) { this.i32[1199] = value; }
  get idsDone(): number { return (this.i32[1200] as number) >>> 0; }
  set idsDone(value: number) { this.i32[1200] = value; }
  get linesDone(): number { return (this.i32[1201] as number) >>> 0; }
  set linesDone(value: number) { this.i32[1201] = value; }
  get bytesDone(): number { return (this.i32[1202] as number) >>> 0; }
  set bytesDone(value: number) { this.i32[1202] = value; }
  get foundAt(): number | undefined { return this.i32[1203] === -1 ? undefined : this.i32[1203]; }
  set foundAt(value: number | undefined) { this.i32[1203] = value ?? -1; }
}

export function operationsOf(host: Host) {
  return {
    nothing: host.plain(0),
    now: host.plain(1),
    reseed: host.plain(2),
    randomBytes: host.plain(3),
    fillPool: host.plain(4),
    nowGregorian: host.plain(5),
    nowV2: host.plain(6),
    nowV7: host.plain(7),
    newGregorian: host.plain(8),
    newV7: host.plain(9),
    v4Texts: host.givesText(10),
    hashShortName: host.plain(11),
    hashTextName: host.readsText(12),
    hashLongName: host.bulk(13),
    buildGregorian: host.plain(14),
    buildV2: host.plain(15),
    buildV7: host.plain(16),
    stamp: host.plain(17),
    withVersion: host.plain(18),
    withVariant: host.plain(19),
    fromLayout: host.plain(20),
    toLayout: host.plain(21),
    fromFields: host.plain(22),
    toFields: host.plain(23),
    fromU128: host.plain(24),
    toU128: host.plain(25),
    repack: host.plain(26),
    repackUnchecked: host.plain(27),
    classify: host.plain(28),
    unpack: host.plain(29),
    checkStrict: host.plain(30),
    hyphenated: host.givesText(31),
    formatAsString: host.givesText(32),
    formatAsBytes: host.plain(33),
    parseString: host.readsText(34),
    parseBytes: host.plain(35),
    keyOfSeed: host.bulk(36),
    machineCreate: host.plain(37),
    machineDrop: host.plain(38),
    machineIdentify: host.plain(39),
    machineGregorian: host.plain(40),
    machineV2: host.plain(41),
    machineV4: host.plain(42),
    machineV7: host.plain(43),
    machineV1Text: host.givesText(44),
    machineV6Text: host.givesText(45),
    machineV7Text: host.givesText(46),
    machineSkipTo: host.plain(47),
    machineSkipPastV2: host.plain(48),
    machineTakeBackV2: host.plain(49),
    fillRandom: host.bulk(50),
    fillIds: host.bulk(51),
    hashJoinedNames: host.bulk(52),
    sortIds: host.bulk(53),
    sortUniqueIds: host.bulk(54),
    indexOfId: host.bulk(55),
    writeLines: host.bulk(56),
    countLines: host.bulk(57),
    readLines: host.bulk(58),
  } as const;
}
