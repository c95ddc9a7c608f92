import { LAYOUTS, type Layout, Variant, Version } from '../types';
import { Uuid } from '../uuid';

interface Report {
  uuid: string;
  version: number;
  variant: Variant;
  time: string | undefined;
  node: string | undefined;
  clockSequence: number | undefined;
  domain: number | undefined;
  localId: number | undefined;
  layouts: Partial<Record<Layout, string>>;
}

const MEANINGS: Record<Version, string> = {
  [Version.Nil]: 'nil',
  [Version.Mac]: 'Gregorian time',
  [Version.Dce]: 'DCE Security',
  [Version.Md5]: 'MD5 of a name',
  [Version.Random]: 'random',
  [Version.Sha1]: 'SHA-1 of a name',
  [Version.SortMac]: 'sortable Gregorian time',
  [Version.SortRand]: 'Unix time',
  [Version.Custom]: 'custom',
  [Version.Max]: 'max',
};

function reportOn(id: Uuid): Report {
  const node = id.getNodeId();
  return {
    uuid: id.toString(),
    version: id.getVersionNum(),
    variant: id.getVariant(),
    time: id.getTimestamp()?.toString(),
    node: node && Array.from(node, (byte) => byte.toString(16).padStart(2, '0')).join(':'),
    clockSequence: id.getClockSequence(),
    domain: id.getDomain(),
    localId: id.getLocalId(),
    layouts: Object.fromEntries(LAYOUTS.map((each) => [each, id.toBuffer(each).toString('hex')])),
  };
}

function meaningOf(id: Uuid): string {
  const version = id.getVersion();
  const isDefined = id.getVariant() === Variant.RFC4122 || id.isNil() || id.isMax();
  return version !== undefined && isDefined ? MEANINGS[version] : 'not defined by RFC 9562';
}

function table(id: Uuid): string {
  const { layouts, ...facts } = reportOn(id);
  return Object.entries({ ...facts, version: `${facts.version} (${meaningOf(id)})`, ...layouts })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name.padEnd(15)}${value}\n`)
    .join('');
}

export function inspect(texts: string[], asJson: boolean): string {
  const ids = texts.map((text) => Uuid.parse(text, { lenient: true }));
  return asJson ? `${JSON.stringify(ids.map(reportOn), null, 2)}\n` : ids.map(table).join('\n');
}
