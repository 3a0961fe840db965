import { compileFunction } from 'node:vm';
import { LRUCache } from 'lru-cache';
import pg from 'pg';
import { preparedName } from './prepared.ts';

type Parse = (text: string) => unknown;
type ReadRow = (texts: (string | null)[]) => object;
type Column = Pick<pg.FieldDef, 'name' | 'dataTypeID'>;
export type Rows = Pick<pg.QueryResult, 'command' | 'rowCount' | 'rows'>;

const { builtins } = pg.types;
const usualParser = (type: number): Parse => pg.types.getTypeParser(type) as Parse;

const TEXT_ARRAY = 1009;
const UUID_ARRAY = 2951;
const MODERN_INSTANT = /^2\d{3}-.*[+-]\d\d$/;
const PLAIN_ARRAY = /^\{[\w:,-]+\}$/;

/** Reads the usual text at a fraction of the cost, and leaves any other to pg. */
function shortcut(type: number, read: (text: string) => unknown): [number, Parse] {
  const parse = usualParser(type);
  return [type, (text) => read(text) ?? parse(text)];
}

function plainArray(text: string): string[] | undefined {
  if (text === '{}') return [];
  return PLAIN_ARRAY.test(text) && !text.includes('NULL')
    ? text.slice(1, -1).split(',')
    : undefined;
}

const SHORTCUTS = new Map([
  shortcut(builtins.TIMESTAMPTZ, (text) =>
    MODERN_INSTANT.test(text) ? new Date(text) : undefined,
  ),
  shortcut(TEXT_ARRAY, plainArray),
  shortcut(UUID_ARRAY, plainArray),
]);

// V8 keeps a wide row that pg fills key by key as a hash table, several times a literal's size.
const readers = new LRUCache<string, ReadRow, Column[]>({
  max: 1000,
  memoMethod(_key, _stale, { context: columns }) {
    const fields = columns.map(
      ({ name }, at) =>
        `${JSON.stringify(name)}: texts[${at}] === null ? null : parsers[${at}](texts[${at}])`,
    );
    const parsers = columns.map(({ dataTypeID: type }) => SHORTCUTS.get(type) ?? usualParser(type));
    const make = compileFunction(`return (texts) => ({ ${fields.join(', ')} })`, ['parsers']);
    return (make as (parsers: Parse[]) => ReadRow)(parsers);
  },
});

/** One statement with parameters. Its two handlers are those by which pg lets a query read its own rows. */
export class Statement extends pg.Query {
  readonly name?: string;
  private readonly found: object[] = [];
  private read?: ReadRow;
  private unread?: Error;

  constructor(text: string, values: unknown[], done: (error?: Error, rows?: Rows) => void) {
    super(text, values, (error, result) => {
      if (error ?? this.unread) done(error ?? this.unread);
      else
        done(undefined, { command: result.command, rowCount: result.rowCount, rows: this.found });
    });
    this.name = preparedName(text);
  }

  handleRowDescription({ fields }: { fields: Column[] }): void {
    const key = fields.map(({ name, dataTypeID }) => `${dataTypeID} ${name}`).join('\0');
    this.read = readers.memo(key, { context: fields });
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    try {
      this.found.push((this.read as ReadRow)(fields));
    } catch (error) {
      // Thrown from here, it would end the process.
      this.unread = error as Error;
    }
  }
}
