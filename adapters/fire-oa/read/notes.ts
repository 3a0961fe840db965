import type { Language } from '../../../platform/problems.ts';
import { atCell, type ImportReport, type Remark, type RowNote } from '../../tables/index.ts';
import { messages, TABLE_NAMES } from '../messages.ts';
import type { TableName } from '../profiles/profile.ts';

/** Keeps the report of a year's file in which every row is wrong to a few megabytes. */
const MAX_LISTED = 10_000;

/** A patient's row, with its incident's row if it is linked to one; or a row of the main table. */
export interface Place {
  row: number;
  mainRow?: number;
  table?: TableName;
}

type Headers = Partial<Record<string, string>>;

class ShortList<Item> {
  readonly items: Item[] = [];
  total = 0;

  add(make: () => Item): void {
    if (++this.total <= MAX_LISTED) this.items.push(make());
  }
}

/** What an import has to say, with each column named as its file names it. */
export class Notes {
  readonly #rejected = new ShortList<RowNote>();
  readonly #warnings = new ShortList<RowNote>();
  readonly #records = new ShortList<object>();
  readonly #said = new Set<string>();

  constructor(
    private readonly language: Language,
    private readonly main: Headers,
    private readonly linked?: Headers,
  ) {}

  get rejectedCount(): number {
    return this.#rejected.total;
  }

  has(item: string): boolean {
    return item in this.main || item in (this.linked ?? {});
  }

  reject(place: Place, remark: Remark<string>): void {
    this.#rejected.add(() => this.#note(place, remark));
  }

  warn(place: Place, remark: Remark<string>): void {
    this.#warnings.add(() => this.#note(place, remark));
  }

  /** For what would be said of every row with the same code, or the same kind of blank. */
  warnOnce(subject: string, place: Place, remark: Remark<string>): void {
    if (this.#said.has(subject)) return;
    if (this.#said.size < MAX_LISTED) this.#said.add(subject);
    this.warn(place, remark);
  }

  understood(record: object): void {
    this.#records.add(() => record);
  }

  lists(dryRun: boolean): Pick<ImportReport, 'rejected' | 'warnings' | 'records'> {
    const lists = { rejected: this.#rejected, warnings: this.#warnings, records: this.#records };
    const shortened = Object.entries(lists)
      .filter(([, { total }]) => total > MAX_LISTED)
      .map(([name, { total }]) =>
        messages.REPORT_SHORTENED(name as keyof typeof lists, total, MAX_LISTED),
      )
      .map(({ code, text }) => ({ row: 1, column: null, code, message: text[this.language] }));
    const byRow = (a: RowNote, b: RowNote): number => a.row - b.row;
    return {
      rejected: this.#rejected.items.sort(byRow),
      warnings: [...shortened, ...this.#warnings.items.sort(byRow)],
      ...(dryRun && { records: this.#records.items }),
    };
  }

  /** The column that holds an item, or the first part of it. */
  #columnOf(item: string): string | undefined {
    const whole = item === 'newborn' ? 'age' : item;
    const columns = [whole, `${whole}.hour`, whole.replace('.date', '.year'), `hub.${whole}`];
    return columns.find((column) => this.has(column));
  }

  #note(place: Place, { column: item, problem }: Remark<string>): RowNote {
    const column = item && this.#columnOf(item);
    const inMain = column && place.mainRow !== undefined && !this.linked?.[column];
    const table = place.table ?? (inMain || !this.linked ? 'main' : 'linked');
    const row = inMain ? (place.mainRow ?? place.row) : place.row;
    const header = column ? (table === 'main' ? this.main : this.linked)?.[column] : undefined;
    const text = atCell(row, header, problem).text[this.language];
    const message = this.linked ? `${TABLE_NAMES[table][this.language]}: ${text}` : text;
    return { row, column: header ?? null, code: problem.code, message };
  }
}
