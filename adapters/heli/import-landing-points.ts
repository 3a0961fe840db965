import { tell } from '../../platform/graph/port.ts';
import type { Context } from '../../platform/services.ts';
import {
  GRAPH_REPORT,
  ImportNotes,
  readTable,
  type GraphReport,
  type ImportReport,
} from '../tables/index.ts';
import { layout, readLandingPoint, type Column } from './landing-point-rows.ts';

const IMPORT = `mutation ($input: LandingPointsImportInput!) {
  landingPointsImport(input: $input) { ${GRAPH_REPORT} userErrors { code field message } }
}`;

/** Reads the whole file before it writes anything. */
export async function importLandingPoints(
  context: Context,
  file: Buffer,
  dryRun: boolean,
): Promise<ImportReport> {
  const table = await readTable(file, layout);
  const notes = new ImportNotes(table.headers, context.language);
  const records = await notes.readAll(table.rows, (row) => readLandingPoint(row, notes));
  const { report } = await tell<{ report: GraphReport }>(context, IMPORT, { records, dryRun });
  const shown = records.map(({ position: location, ...record }) => ({ ...record, location }));
  return notes.joinedWith(
    report,
    ([name]) => (name === 'position' ? 'latitude' : (name as Column)),
    dryRun ? shown : undefined,
  );
}
