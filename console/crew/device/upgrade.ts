import { shotEntries, type Entry } from './entries.ts';
import { NOTHING, type Holdings } from './holdings.ts';

// Version 0.1.0 kept a hospital's name only in a write's label.
const NAME_IN_LABEL = /^搬送先（(.*)）の記録$|^(.*)への電話の記録$/;

function upgradedEntry(entry: Entry): Entry[] {
  if (entry.kind === 'registration') {
    const { key, at, draft } = entry;
    return [{ ...entry, draft: { ...draft, shots: [] } }, ...shotEntries(draft.shots, key, at)];
  }
  if (entry.kind === 'shot' || entry.hospital || !('hospitalId' in entry.input)) return [entry];
  const [, destination, called] = NAME_IN_LABEL.exec(entry.label) ?? [];
  const hospital = { id: entry.input.hospitalId ?? undefined, name: destination ?? called ?? '' };
  return [{ ...entry, hospital }];
}

/** Reads what any version stored. No input is touched: it may have reached the hub as it is. */
export function upgraded(stored: Partial<Holdings> = {}): Holdings {
  const holdings = { ...NOTHING, ...stored };
  return { ...holdings, outbox: holdings.outbox.flatMap(upgradedEntry) };
}
