import { comparable } from '../tables/index.ts';
import { FLATTENED } from './columns.ts';

/** What tells apart the groups whose items share names. The first that fits a heading wins. */
const GROUPS: [words: RegExp, items: RegExp][] = [
  [/倒壊/, /^detailed\.\w+Collapse$/],
  [/転送|搬送/, /\.toTransfer\./],
  [/受け?入れ?可/, /\.canAccept\./],
  [/在院/, /\.inHouse\./],
  [/受け?入|受診/, /\.received\./],
];

const segmentsOf = (header: string): string[] => comparable(header).split('/');

const KNOWN = FLATTENED.flatMap(({ item, headers }) =>
  headers.map(segmentsOf).map((segments) => ({
    item,
    section: segments[0],
    name: segments.at(-1),
    group: GROUPS.find(([, items]) => items.test(item)),
  })),
);

/** The item of a header such as 詳細入力/…/手術不可, whatever headings stand in between. */
export function recognise(header: string): string | undefined {
  const [section, ...headings] = segmentsOf(header);
  const name = headings.pop()?.replace(/\(.*\)$/, '');
  // Any group may have its own その他, and only the one about collapse is a known item.
  const named = KNOWN.filter(
    (known) => known.section === section && known.name === name && !known.item.endsWith('.note'),
  );
  const nearest = headings
    .map((heading) => GROUPS.find(([words]) => words.test(heading)))
    .findLast(Boolean);
  return named.find(({ group }) => !group || group === nearest)?.item;
}
