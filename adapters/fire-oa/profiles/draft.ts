import { readTable } from '../../tables/index.ts';
import { TIMES } from '../items.ts';
import { CODED_ITEMS, codeForm, needsCodeList } from '../read/codes.ts';
import { MAX_ROWS } from './layout.ts';
import { sourcesOf, type Source } from './recognise.ts';
import { likelyItem } from './synonyms.ts';

// More distinct values than this are not a list that a person would fill in.
const MAX_CODES = 2_000;

interface Proposal {
  source: Source;
  columns: Record<string, string>;
  unused: string[];
}

function proposalFor(source: Source, row: string[]): Proposal {
  const columns: Record<string, string> = {};
  const unused: string[] = [];
  for (const header of new Set(row.filter(Boolean))) {
    const item = likelyItem(header);
    if (item && !(item in columns)) columns[item] = header;
    else unused.push(header);
  }
  // 覚知日 is a whole date, unless it stands beside 覚知年 and 覚知月.
  for (const time of TIMES) {
    const day = columns[`${time}.date`];
    if (!day || !columns[`${time}.month`] || columns[`${time}.day`]) continue;
    columns[`${time}.day`] = day;
    delete columns[`${time}.date`];
  }
  return { source, columns, unused };
}

const sizeOf = ({ columns }: Proposal): number => Object.keys(columns).length;

/** The header is the row with most known names or, among equals, the first of the widest. */
function bestFirst(proposals: Proposal[]): Proposal[] {
  return proposals.toSorted((a, b) => sizeOf(b) - sizeOf(a) || b.unused.length - a.unused.length);
}

async function codesIn({ source, columns }: Proposal): Promise<[string, object][]> {
  const items = CODED_ITEMS.filter((item) => item in columns);
  if (items.length === 0) return [];
  const { rows } = await readTable(source.file, {
    columns: Object.fromEntries(Object.entries(columns).map(([item, name]) => [item, [name]])),
    required: Object.keys(columns),
    sheet: source.sheet,
    maxRows: MAX_ROWS,
  });
  const found = new Map(items.map((item) => [item, new Map<string, string>()]));
  for await (const { cells } of rows) {
    for (const [item, codes] of found) {
      const text = cells[item];
      if (text && codes.size < MAX_CODES && needsCodeList(item, text))
        codes.set(codeForm(text), text);
    }
  }
  return [...found]
    .filter(([, codes]) => codes.size > 0)
    .map(([item, codes]) => [
      item,
      Object.fromEntries([...codes.values()].sort().map((code) => [code, ''])),
    ]);
}

/** A profile for a person to finish: each code found stands there with a blank for its meaning. */
export async function draftProfile(file: Buffer, linked?: Buffer): Promise<object> {
  const sources = await sourcesOf(linked ? [file, linked] : [file], (text) => !!likelyItem(text));
  const [first, second] = bestFirst(
    sources.flatMap((source) =>
      bestFirst(source.rows.map((row) => proposalFor(source, row))).slice(0, 1),
    ),
  ) as [Proposal, Proposal?];
  // Two sheets with the same columns are two periods, not a pair.
  const isPair = second && Object.keys(second.columns).some((item) => !(item in first.columns));
  const aboutPatients = ({ columns }: Proposal): number =>
    ['casualtyNumber', 'sex', 'age', 'severity'].filter((item) => item in columns).length;
  const tables = isPair
    ? [first, second].sort((a, b) => aboutPatients(a) - aboutPatients(b))
    : [first];
  const codes: [string, object][] = [];
  for (const table of tables) codes.push(...(await codesIn(table)));
  const has = (item: string): boolean => tables.some(({ columns }) => item in columns);
  return {
    name: 'draft',
    columns: tables[0]?.columns,
    ...(tables[1] && { linked: { columns: tables[1].columns } }),
    codes: Object.fromEntries(codes),
    ...(has('dispatchNumber') && !has('stationCode') && { constants: { stationCode: '0' } }),
    unusedHeaders: [...new Set(tables.flatMap(({ unused }) => unused))],
  };
}
