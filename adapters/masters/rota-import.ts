import { tell, type UserError } from '../../platform/graph/port.ts';
import {
  bodyOf,
  flagOf,
  MEBIBYTE,
  refuseOtherParameters,
  type Routes,
} from '../../platform/http.ts';
import { Refusal, type Problem } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';
import { atCell, readTable } from '../tables/index.ts';
import type { ImportReport, RowNote } from './import-hospitals.ts';
import {
  readShift,
  requireColumns,
  rotaLayout,
  type Column,
  type RotaRecord,
} from './rota-rows.ts';

type GraphNote = UserError & { row: number };

const NOTE = '{ row field code message }';
const IMPORT = `mutation ($input: RotaImportInput!) {
  rotaImport(input: $input) {
    report { created updated unchanged rejected ${NOTE} warnings ${NOTE} }
    userErrors { code field message }
  }
}`;

/** Reads the whole file before it writes anything. */
export async function importRota(
  context: Context,
  file: Buffer,
  dryRun: boolean,
): Promise<ImportReport> {
  const table = await readTable(file, rotaLayout);
  requireColumns(table);

  function note(row: number, problem: Problem): RowNote {
    const column = table.headers[problem.field?.[0] as Column];
    const message = atCell(row, column, problem).text[context.language];
    return { row, column: column ?? null, code: problem.code, message };
  }
  const fromGraph = ({ row, code, field, message }: GraphNote): RowNote =>
    note(row, { code, field: field ?? [], text: { ja: message, en: message } });

  const records: RotaRecord[] = [];
  const unread: RowNote[] = [];
  for await (const row of table.rows) {
    try {
      records.push(readShift(row));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      unread.push(note(row.number, error.problems[0]));
    }
  }

  const input = { records, dryRun };
  const { report } = await tell<{ report: ImportReport<GraphNote> }>(context, IMPORT, input);
  const rejected = [...unread, ...report.rejected.map(fromGraph)].sort((a, b) => a.row - b.row);
  const refused = new Set(rejected.map(({ row }) => row));
  return {
    ...report,
    rejected,
    warnings: report.warnings.map(fromGraph),
    ...(dryRun && { records: records.filter(({ row }) => !refused.has(row)) }),
  };
}

export const rotaImportRoutes: Routes = (app) => {
  const access = { roles: ['PREFECTURE', 'ADMIN'], scope: 'hospitals:write' } as const;
  const options = { bodyLimit: 8 * MEBIBYTE, config: { access, takesFile: true } };
  app.post('/imports/rota', options, (request) => {
    refuseOtherParameters(request, ['dryRun']);
    return importRota(request.context, bodyOf(request), flagOf(request, 'dryRun'));
  });
};
