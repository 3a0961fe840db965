import { Failure } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { headerForm, leadingRows, unzipped } from '../../tables/index.ts';
import { messages } from '../messages.ts';
import { layoutOf } from './layout.ts';
import type { Profile, TableName } from './profile.ts';
import { STANDARD } from './shipped.ts';
import { BUILT_IN, profileNamed, profilesOf } from './store.ts';

/** A CSV file, or one sheet of a workbook. */
export interface Source {
  file: Buffer;
  sheet: number;
  /** The rows that may be its header. */
  rows: string[][];
}

/** Where a profile's tables are, and how many of its columns they have. */
export interface Match {
  profile: Profile;
  main?: Source;
  linked?: Source;
  columns: number;
}

export async function sourcesOf(
  uploads: readonly Buffer[],
  isHeader: (text: string) => boolean,
): Promise<Source[]> {
  const sources: Source[] = [];
  const files: Buffer[] = [];
  for (const upload of uploads) files.push(...(await unzipped(upload)));
  if (files.length > 2) throw new Failure(422, messages.TOO_MANY_FILES());
  for (const file of files) {
    const sheets = await leadingRows(file, isHeader);
    sources.push(...sheets.map((rows, sheet) => ({ file, sheet, rows })));
  }
  return sources;
}

type Headers = Map<Source, Set<string>[]>;

function matchesOf(profile: Profile, table: TableName, headers: Headers): Match[] {
  const { columns, required } = layoutOf(profile, table);
  const forms = new Map(Object.entries(columns).map(([item, all]) => [item, all.map(headerForm)]));
  return [...headers].flatMap(([source, rows]) => {
    const isIn = (row: Set<string>) => (item: string) => forms.get(item)?.some((f) => row.has(f));
    const header = rows.find((row) => required.every(isIn(row)));
    if (!header) return [];
    return [{ profile, [table]: source, columns: [...forms.keys()].filter(isIn(header)).length }];
  });
}

function bestMatch(profile: Profile, headers: Headers): Match | undefined {
  const mains = matchesOf(profile, 'main', headers);
  if (!profile.linked) return mains[0];
  const seconds = matchesOf(profile, 'linked', headers);
  const pairs = mains.flatMap((first) =>
    seconds
      .filter(({ linked }) => linked !== first.main)
      .map(({ linked, columns }) => ({ ...first, linked, columns: first.columns + columns })),
  );
  return fullestFirst([...pairs, ...seconds, ...mains])[0];
}

function fullestFirst(matches: Match[]): Match[] {
  return matches.toSorted((a, b) => b.columns - a.columns);
}

/** The department's own profile wins, unless the standard layout reads more of the file. */
function choose(matches: Match[]): Match | undefined {
  const [own, rival] = fullestFirst(matches.filter(({ profile }) => !BUILT_IN.includes(profile)));
  if (!own) return fullestFirst(matches)[0];
  const standard = matches.find(({ profile }) => profile === STANDARD);
  if (standard && standard.columns > own.columns) return standard;
  if (rival?.columns === own.columns)
    throw new Failure(422, messages.PROFILE_AMBIGUOUS(own.profile.name, rival.profile.name));
  return own;
}

/** The headers that the nearest row of the file lacks. */
function missingHeaders(profile: Profile, headers: Headers): string[] {
  const { columns, required } = layoutOf(profile, 'main');
  const lacking = [...headers.values()].flat().map((row) =>
    required
      .map((item) => columns[item] ?? [])
      .filter((spellings) => !spellings.some((spelling) => row.has(headerForm(spelling))))
      .map(([header = '']) => header),
  );
  return lacking.sort((a, b) => a.length - b.length)[0] ?? [];
}

/** The named profile, or else the one that fits the header, with its tables among the uploads. */
export async function recognise(
  context: Context,
  uploads: readonly Buffer[],
  name?: string,
): Promise<Match> {
  const named = name === undefined ? undefined : await profileNamed(context, name);
  const profiles = named ? [named] : await profilesOf(context);
  const known = new Set(
    profiles
      .flatMap(({ columns, linked }) => [columns, linked?.columns ?? {}])
      .flatMap((columns) => Object.values(columns).flat().map(headerForm)),
  );
  const sources = await sourcesOf(uploads, (text) => known.has(headerForm(text)));
  const headers: Headers = new Map(
    sources.map((source) => [source, source.rows.map((row) => new Set(row.map(headerForm)))]),
  );
  const match = choose(profiles.flatMap((profile) => bestMatch(profile, headers) ?? []));
  if (!match) {
    const nearest = named ?? STANDARD;
    const missing = missingHeaders(nearest, headers);
    throw new Failure(422, messages.HEADER_NOT_FOUND(nearest.name, missing));
  }
  const isRead = ({ file }: Source): boolean =>
    [match.main?.file, match.linked?.file].includes(file);
  if (!sources.every(isRead)) throw new Failure(422, messages.FILE_LEFT_OVER(match.profile.name));
  return match;
}

/** Whether a file stands alone, or is one of a pair of linked tables. */
export async function profileTablesOf(
  context: Context,
  file: Buffer,
  profile?: string,
): Promise<'whole' | TableName> {
  const match = await recognise(context, [file], profile);
  if (!match.profile.linked || (match.main && match.linked)) return 'whole';
  return match.main ? 'main' : 'linked';
}
