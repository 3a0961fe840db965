import type { UserError } from '../../platform/graph/port.ts';
import type { Language, Problem } from '../../platform/problems.ts';
import { atCell, CellError } from './cells/cell-error.ts';
import type { Row } from './table.ts';

export interface RowNote {
  row: number;
  column: string | null;
  code: string;
  message: string;
}

export interface ImportReport<Note = RowNote> {
  created: number;
  updated: number;
  unchanged: number;
  rejected: Note[];
  warnings: Note[];
  /** Only in a dry run: the rows as they were understood. */
  records?: object[];
}

/** The graph's `ImportReport`, as `GRAPH_REPORT` selects it. */
export type GraphReport = ImportReport<UserError & { row: number }>;

export const GRAPH_REPORT = `report {
  created updated unchanged rejected { row field code message } warnings { row field code message }
}`;

/** Something to say about a row, or about one of its cells. */
export interface Remark<Key extends string> {
  column?: Key;
  problem: Problem;
}

/** Thrown while a row is read, to reject it. */
export class Rejection<Key extends string> extends Error {
  constructor(readonly remark: Remark<Key>) {
    super(remark.problem.code);
  }
}

/** Reads a cell, and rejects the row at this column if it cannot be read. */
export function inColumn<Value>(column: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof CellError ? new Rejection({ column, problem: error.problem }) : error;
  }
}

/** What an importer has to say about a file's rows, with each column named as the file names it. */
export class ImportNotes<Key extends string> {
  readonly rejected: RowNote[] = [];
  readonly warnings: RowNote[] = [];

  constructor(
    private readonly headers: Partial<Record<Key, string>>,
    private readonly language: Language,
  ) {}

  reject(row: number, remark: Remark<Key>): void {
    this.rejected.push(this.note(row, remark));
  }

  warn(row: number, remark: Remark<Key>): void {
    this.warnings.push(this.note(row, remark));
  }

  /** What `read` makes of a row, unless the row is malformed or `read` throws a `Rejection`. */
  read<Value>(row: { number: number; problem?: Problem }, read: () => Value): Value | undefined {
    try {
      if (row.problem) throw new Rejection({ problem: row.problem });
      return read();
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      this.reject(row.number, error.remark as Remark<Key>);
      return undefined;
    }
  }

  /** Every row that `read` accepts, for a file small enough to hold. */
  async readAll<Value>(
    rows: AsyncIterable<Row<Key>>,
    read: (row: Row<Key>) => Value | undefined,
  ): Promise<Value[]> {
    const values: Value[] = [];
    for await (const row of rows) {
      const value = this.read(row, () => read(row));
      if (value) values.push(value);
    }
    return values;
  }

  /** The graph's report with these notes, in the order of the rows. A dry run gives its `records`. */
  joinedWith(
    report: GraphReport,
    columnOf: (field: readonly string[]) => Key | undefined,
    records?: { row: number }[],
  ): ImportReport {
    const joined = (own: RowNote[], others: GraphReport['rejected']): RowNote[] =>
      others
        .map(({ row, field, code, message }) =>
          this.note(row, {
            column: field?.length ? columnOf(field) : undefined,
            problem: { code, text: { ja: message, en: message } },
          }),
        )
        .concat(own)
        .sort((a, b) => a.row - b.row);
    const refused = new Set(report.rejected.map(({ row }) => row));
    return {
      ...report,
      rejected: joined(this.rejected, report.rejected),
      warnings: joined(this.warnings, report.warnings),
      ...(records && { records: records.filter(({ row }) => !refused.has(row)) }),
    };
  }

  private note(row: number, { column, problem }: Remark<Key>): RowNote {
    const header = column && this.headers[column];
    const message = atCell(row, header, problem).text[this.language];
    return { row, column: header ?? null, code: problem.code, message };
  }
}
