import { tell } from '../../platform/graph/port.ts';
import type { Context } from '../../platform/services.ts';
import {
  GRAPH_REPORT,
  ImportNotes,
  readTable,
  type GraphReport,
  type ImportReport,
} from '../tables/index.ts';
import { hospitalLayout, readHospital, type Column } from './hospital-rows.ts';

const IMPORT = `mutation ($input: HospitalsImportInput!) {
  hospitalsImport(input: $input) { ${GRAPH_REPORT} userErrors { code field message } }
}`;

function columnOf([name]: readonly string[]): Column {
  return name === 'position' ? 'latitude' : (name as Column);
}

/** Reads the whole file before it writes anything, so one that breaks off halfway changes nothing. */
export async function importHospitalList(
  context: Context,
  file: Buffer,
  dryRun: boolean,
): Promise<ImportReport> {
  const table = await readTable(file, hospitalLayout);
  const notes = new ImportNotes(table.headers, context.language);
  const records = await notes.readAll(table.rows, (row) => readHospital(row, table, notes));

  const { report } = await tell<{ report: GraphReport }>(context, IMPORT, { records, dryRun });
  const shown = dryRun
    ? records.map(({ position, ...record }) => ({ ...record, location: position }))
    : undefined;
  return notes.joinedWith(report, columnOf, shown);
}
