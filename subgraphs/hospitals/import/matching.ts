import { leadingPrefecture } from '../../../platform/japan.ts';
import { normalised, withoutLeadingZeros, type Entry } from '../register/details.ts';

/** An address without its postcode and prefecture, which lists include or not as they please. */
function streetOf({ address }: Entry): string {
  const whole = normalised(address ?? '').replace(/^〒?\d{3}-?\d{4}/, '');
  return whole
    .slice(leadingPrefecture(whole)?.name.length ?? 0)
    .replace(/(?<=\d)(丁目|番地?|号)/g, '-')
    .replace(/-+$/, '');
}

/** The address up to its first number: lists agree on that, and write the rest in many ways. */
function townOf(entry: Entry): string {
  return streetOf(entry).split(/\d|[一二三四五六七八九十]+丁目/)[0] ?? '';
}

/** Lists put the owner before a space, or leave it out: 医療法人〇〇会 中央病院 and 中央病院. */
function nameWithoutOwner({ name }: Entry): string {
  return normalised(name.split(/\s+/).at(-1) ?? '');
}

function listIdOf({ nationalListId }: Entry): string | undefined {
  return withoutLeadingZeros(nationalListId);
}

function emisCodeOf({ emisCode }: Entry): string | undefined {
  return withoutLeadingZeros(emisCode);
}

function differ(a: string | null | undefined, b: string | null | undefined): boolean {
  return a != null && b != null && a !== b;
}

function mayBeSame(a: Entry, b: Entry): boolean {
  return (
    !differ(listIdOf(a), listIdOf(b)) &&
    !differ(a.institutionCode, b.institutionCode) &&
    !differ(emisCodeOf(a), emisCodeOf(b)) &&
    !differ(a.prefectureCode, b.prefectureCode)
  );
}

function inSamePlace(a: Entry, b: Entry): boolean {
  if (a.address && b.address) return townOf(a) === townOf(b);
  // One name recurs across Japan, so without an address the prefecture has to agree.
  return a.prefectureCode === b.prefectureCode;
}

function keysOf(entry: Entry): string[] {
  return [
    `name ${normalised(entry.name)}`,
    `short ${nameWithoutOwner(entry)}`,
    ...(entry.nationalListId ? [`id ${listIdOf(entry)}`] : []),
    ...(entry.institutionCode ? [`code ${entry.institutionCode}`] : []),
    ...(entry.emisCode ? [`emis ${emisCodeOf(entry)}`] : []),
    ...(entry.address ? [`street ${streetOf(entry)}`] : []),
  ];
}

/** Finds known hospitals by whole keys. Part of a name never matches: 三方原病院 is not 聖隷三方原病院. */
export class KnownHospitals {
  private readonly byKey = new Map<string, Set<Entry>>();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) this.put(entry);
  }

  put(entry: Entry, replacing?: Entry): void {
    if (replacing) for (const key of keysOf(replacing)) this.byKey.get(key)?.delete(replacing);
    for (const key of keysOf(entry))
      this.byKey.set(key, (this.byKey.get(key) ?? new Set()).add(entry));
  }

  /** The field of a record whose code belongs to a hospital other than its match. */
  takenCode(record: Entry, match: Entry | undefined): string | undefined {
    const isTaken = (key: string): boolean => this.under(key).some((known) => known !== match);
    if (isTaken(`code ${record.institutionCode}`)) return 'institutionCode';
    return isTaken(`emis ${emisCodeOf(record)}`) ? 'emisCode' : undefined;
  }

  /** The hospitals that a record may stand for; more than one means that it is ambiguous. */
  matching(record: Entry): Entry[] {
    const nearby = (key: string): Entry[] =>
      this.under(key).filter((known) => mayBeSame(known, record) && inSamePlace(known, record));
    const attempts = [
      () => (record.nationalListId ? this.under(`id ${listIdOf(record)}`) : []),
      () =>
        this.under(`code ${record.institutionCode}`).filter(
          (known) => !differ(listIdOf(known), listIdOf(record)),
        ),
      () => this.under(`emis ${emisCodeOf(record)}`).filter((known) => mayBeSame(known, record)),
      () => nearby(`name ${normalised(record.name)}`),
      () =>
        [
          ...nearby(`short ${normalised(record.name)}`),
          ...nearby(`name ${nameWithoutOwner(record)}`),
        ].filter((known) => known.address && record.address),
    ];
    for (const attempt of attempts) {
      const found = attempt();
      const inUse = found.filter((known) => !known.archivedAt);
      if (found.length > 0) return inUse.length > 0 ? inUse : found;
    }
    return [];
  }

  /** A hospital that did not match, but has the same address or name, with or without its owner. */
  resembling(record: Entry): Entry | undefined {
    const alike = [
      ...this.under(`street ${streetOf(record)}`),
      ...this.under(`name ${normalised(record.name)}`),
      ...this.under(`short ${normalised(record.name)}`),
      ...this.under(`name ${nameWithoutOwner(record)}`),
    ];
    return alike.find((known) => mayBeSame(known, record));
  }

  private under(key: string): Entry[] {
    return [...(this.byKey.get(key) ?? [])];
  }
}
