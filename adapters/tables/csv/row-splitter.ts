import { CsvError, parse, type Parser } from 'csv-parse';
import { Failure } from '../../../platform/problems.ts';
import type { GridRow } from '../grid.ts';
import { MAX_ROW_CHARACTERS } from '../limits.ts';
import { problems } from '../messages.ts';
import { SimpleLines } from './simple-lines.ts';

export type SplitRow = Required<Omit<GridRow, 'merged'>>;

/** More than the parser holds back at the end of a piece. */
const LOOKAHEAD = 16;

/** Feeds csv-parse a piece at a time, and catches the open quotes that it would let pass. */
export class RowSplitter {
  readonly #parser: Parser;
  readonly #simple: SimpleLines;
  #rows: SplitRow[] = [];
  /** The text from a little before the start of the first row that is not handed out yet. */
  #source = '';

  constructor(delimiter: string) {
    this.#simple = new SimpleLines(delimiter);
    this.#parser = parse({
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      ltrim: true,
      on_record: (cells: string[]) => {
        this.#rows.push({ number: this.#rowsSeen(), cells, ending: 'line break' });
        return null;
      },
    });
    // Errors also reach the callbacks of `write` and `end`, where they are handled.
    this.#parser.on('error', () => undefined);
  }

  async write(text: string): Promise<SplitRow[]> {
    const { rows, rest } = this.#simple.write(text);
    return rows.concat(await this.#parse(rest));
  }

  async #parse(text: string): Promise<SplitRow[]> {
    if (text === '') return [];
    const before = this.#rowsSeen();
    this.#source += text;
    const rows = await this.#collect((done) => this.#parser.write(text, done));
    if (this.#rowsSeen() > before) this.#source = this.#source.slice(-text.length - LOOKAHEAD);
    if (this.#source.length > MAX_ROW_CHARACTERS) {
      const row = this.#rowsSeen() + 1;
      // Only an open quote lets a line break pass without ending the row.
      throw /[\r\n]/.test(this.#source.slice(-MAX_ROW_CHARACTERS / 2, -LOOKAHEAD))
        ? new Failure(422, problems.QUOTE_NOT_CLOSED(row))
        : new Failure(413, problems.ROW_TOO_LONG(row, MAX_ROW_CHARACTERS));
    }
    return rows;
  }

  async end(): Promise<SplitRow[]> {
    const rows = await this.#parse(this.#simple.end());
    rows.push(...(await this.#collect((done) => this.#parser.end(done))));
    const last = rows.at(-1);
    const isLastLine = last?.number === this.#rowsSeen();
    if (last && isLastLine && !/[\r\n]$/.test(this.#source)) last.ending = 'end of file';
    return rows;
  }

  #rowsSeen(): number {
    return this.#simple.count + this.#parser.info.records + this.#parser.info.empty_lines;
  }

  async #collect(feed: (done: (error?: Error | null) => void) => void): Promise<SplitRow[]> {
    const error = await new Promise<Error | null | undefined>(feed);
    if (error instanceof CsvError && error.code === 'CSV_QUOTE_NOT_CLOSED') {
      throw new Failure(422, problems.QUOTE_NOT_CLOSED(this.#rowsSeen() + 1));
    }
    if (error) throw error;
    const rows = this.#rows;
    this.#rows = [];
    for (const { number, cells } of rows) {
      cells.forEach((text, column) => {
        if (text[0] === '"') cells[column] = this.#withStrayQuotes(text, number);
      });
    }
    return rows;
  }

  /** Where text follows a closing quote, the parser keeps both quotes and carries on. */
  #withStrayQuotes(text: string, row: number): string {
    const padded = /^"([^"]*)"\s+$/.exec(text)?.[1];
    const spansLines = /^"[^"\r\n]*[\r\n]/.test(text);
    if (padded === undefined && !spansLines) return text;
    const wasEscaped = this.#source.includes(`"${text.replaceAll('"', '""')}"`);
    if (wasEscaped) return text;
    if (padded !== undefined) return padded;
    // The quote was "closed" by one that opens a cell further down, swallowing the rows between.
    throw new Failure(422, problems.QUOTE_NOT_CLOSED(row));
  }
}
