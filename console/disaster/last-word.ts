import { REPORTS, valueAt, type Item, type Kind, type Value } from './items.ts';

export type Reports = Record<Kind, { reportedAt: string } | null>;

/**
 * What a form starts from. A flag that both reports ask about takes the newer answer, so that
 * correcting a phone number does not repeat a なし that the other report has since contradicted.
 */
export function lastWord(reports: Reports, kind: Kind, item: Item): Value {
  const [own, other] = [reports[kind], reports[kind === 'urgent' ? 'detailed' : 'urgent']];
  const isNewer = other && (!own || Date.parse(other.reportedAt) > Date.parse(own.reportedAt));
  if (item.kind !== 'flag') return valueAt(own, item.path);
  const [newer, older] = isNewer ? [other, own] : [own, other];
  return valueAt(newer, item.path) ?? valueAt(older, item.path);
}

export interface Update {
  section: string;
  item: Item;
  before: Value;
  after: Value;
}

/** The items of one form that other reports have changed. */
export function updatesBetween(before: Reports, after: Reports, kind: Kind): Update[] {
  return REPORTS[kind].sections
    .flatMap(({ title, items }) =>
      items.map((item) => ({
        section: title,
        item,
        before: lastWord(before, kind, item),
        after: lastWord(after, kind, item),
      })),
    )
    .filter((update) => update.before !== update.after);
}
