import type { Cell } from '../../tables/index.ts';
import { WORDS } from '../items.ts';
import type { Profile } from '../profiles/profile.ts';
import { codeForm, looksLikeCode } from '../read/codes.ts';
import { INFANT, NEWBORN, roundedMinutes } from '../read/values.ts';
import { timesOf, timeWriter, type Times } from './time-cells.ts';
import type { Transport } from './transports.ts';

function valueOf(transport: Transport, item: string): string | number | null {
  const { crew, crewName, destination, destinationName, age, newborn, enquiryMinutes } = transport;
  switch (item) {
    case 'crewName':
      return crewName ?? crew?.name ?? null;
    case 'destinationName':
      return destinationName ?? destination?.name ?? null;
    case 'age':
      if (age || newborn === null) return age;
      return newborn ? NEWBORN : age === 0 ? INFANT : null;
    case 'enquiryMinutes':
      return enquiryMinutes === null ? null : roundedMinutes(enquiryMinutes);
    default: {
      const value = (transport[item as keyof Transport] ?? null) as string | number | null;
      return WORDS[item]?.[value ?? '']?.[0] ?? value;
    }
  }
}

/** A word or a name that has no local code is written out, so that nothing is lost. */
function valueWriter(profile: Profile, item: string): (transport: Transport) => Cell {
  const list = profile.codes?.[item];
  if (!list) return (transport) => valueOf(transport, item);
  const codes = new Map(
    Object.entries(list)
      .map(([code, meaning]) => [meaning, code] as const)
      .reverse(),
  );
  const taken = new Set(Object.keys(list).map(codeForm));
  return (transport) => {
    const value = valueOf(transport, item);
    if (typeof value !== 'string') return value;
    const mistakable = looksLikeCode(value) || taken.has(codeForm(value)) || value.startsWith('「');
    return codes.get(value) ?? (mistakable ? `「${value}」` : value);
  };
}

export function rowWriter(
  profile: Profile,
  columns: readonly string[],
): (transport: Transport) => Cell[] {
  const writers = columns.map((column): ((transport: Transport, times: Times) => Cell) => {
    const time = timeWriter(profile, column);
    return time ? (_, times) => time(times) : valueWriter(profile, column.replace(/^hub\./, ''));
  });
  return (transport) => {
    const times = timesOf(transport);
    return writers.map((write) => write(transport, times));
  };
}
