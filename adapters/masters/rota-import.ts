import { tell } from '../../platform/graph/port.ts';
import type { Context } from '../../platform/services.ts';
import {
  GRAPH_REPORT,
  ImportNotes,
  readTable,
  type GraphReport,
  type ImportReport,
} from '../tables/index.ts';
import { readShift, requireColumns, rotaLayout, type Column } from './rota-rows.ts';

const IMPORT = `mutation ($input: RotaImportInput!) {
  rotaImport(input: $input) { ${GRAPH_REPORT} userErrors { code field message } }
}`;

/** Reads the whole file before it writes anything. */
export async function importRota(
  context: Context,
  file: Buffer,
  dryRun: boolean,
): Promise<ImportReport> {
  const table = await readTable(file, rotaLayout);
  requireColumns(table);
  const notes = new ImportNotes(table.headers, context.language);
  const records = await notes.readAll(table.rows, readShift);
  const { report } = await tell<{ report: GraphReport }>(context, IMPORT, { records, dryRun });
  return notes.joinedWith(report, ([name]) => name as Column, dryRun ? records : undefined);
}
