import { tell } from '../../platform/graph/port.ts';
import { Failure } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';
import {
  GRAPH_REPORT,
  ImportNotes,
  readTable,
  type GraphReport,
  type ImportReport,
  type Layout,
} from '../tables/index.ts';
import { DRILL, type Column } from './columns.ts';
import { messages } from './messages.ts';
import { columnsOf } from './profiles.ts';
import { recognise } from './recognise.ts';
import { readReport, type ReportRecord } from './report-rows.ts';

export interface ImportOptions {
  profile?: string;
  /** By default, whether the prefecture is in a drill. */
  drill?: boolean;
  dryRun: boolean;
}

// Thirty reports from each hospital of the largest prefecture.
const MAX_ROWS = 20_000;

const IMPORT = `mutation ($input: DisasterReportsImportInput!) {
  disasterReportsImport(input: $input) { drill ${GRAPH_REPORT} userErrors { code field message } }
}`;

function layoutOf(columns: readonly Column[]): Layout<string> {
  return {
    columns: Object.fromEntries(columns.map(({ item, headers }) => [item, headers])),
    required: ['reportedAt'],
    carriedDown: ['prefecture'],
    maxRows: MAX_ROWS,
  };
}

function columnOf(field: readonly string[]): string {
  return field[0] === 'prefectureCode' ? 'prefecture' : field.join('.');
}

/** Reads the whole file before it writes anything, so one that breaks off halfway changes nothing. */
export async function importEmisReports(
  context: Context,
  file: Buffer,
  { profile, drill, dryRun }: ImportOptions,
): Promise<ImportReport> {
  const columns = [...(await columnsOf(context, profile)), DRILL];
  const table = await readTable(file, { ...layoutOf(columns), ...(!profile && { recognise }) });
  const { headers, headerRow, unknownHeaders } = table;
  if (!headers.emisCode && !(headers.prefecture && headers.name))
    throw new Failure(422, messages.HOSPITAL_COLUMNS_MISSING());
  const notes = new ImportNotes(headers, context.language);
  if (unknownHeaders.length > 0)
    notes.warn(headerRow, { problem: messages.UNKNOWN_COLUMNS(unknownHeaders) });

  const records: ReportRecord[] = [];
  for await (const row of table.rows) {
    const record = notes.read(row, () => readReport(row, columns, notes));
    if (record) records.push(record);
  }

  const input = { records, drill, dryRun };
  const outcome = await tell<{ report: GraphReport; drill: boolean }>(context, IMPORT, input);
  if (outcome.drill && drill === undefined && records.some((record) => !record.drill))
    notes.warn(headerRow, { problem: messages.TAKEN_AS_DRILL() });
  return notes.joinedWith(outcome.report, columnOf, dryRun ? records : undefined);
}
