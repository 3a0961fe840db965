import { setImmediate as letOthersRun } from 'node:timers/promises';
import { tell } from '../../platform/graph/port.ts';
import { MEBIBYTE } from '../../platform/http.ts';
import { messages as platform } from '../../platform/messages.ts';
import { Failure, type Problem } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';
import {
  GRAPH_REPORT,
  type GraphReport,
  type ImportReport,
  type RowNote,
} from '../tables/index.ts';
import { featuresOf, readFeature, type Boundary } from './boundary-features.ts';
import { atFeature, messages } from './boundary-messages.ts';

// The file is parsed whole, during which this process answers nobody.
export const MAX_MEBIBYTES = 32;

const IMPORT = `mutation ($input: BoundariesImportInput!) {
  boundariesImport(input: $input) { ${GRAPH_REPORT} userErrors { code field message } }
}`;

const COLUMNS: Record<string, string> = { code: 'N03_007', name: 'N03_004', geometry: 'geometry' };

/** A row of the report is a feature's place in the file, from 1. */
export async function importBoundaries(
  context: Context,
  file: Buffer,
  dryRun: boolean,
): Promise<ImportReport> {
  if (file.length > MAX_MEBIBYTES * MEBIBYTE)
    throw new Failure(413, platform.BODY_TOO_LARGE(MAX_MEBIBYTES));
  function note(row: number, field: string | undefined, { code, text }: Problem): RowNote {
    const column = COLUMNS[field ?? ''] ?? null;
    return { row, column, code, message: atFeature(row, column, text)[context.language] };
  }
  const joined = (own: RowNote[], others: GraphReport['rejected']): RowNote[] =>
    others
      .map(({ row, field, code, message }) =>
        note(row, field?.[0], { code, text: { ja: message, en: message } }),
      )
      .concat(own)
      .sort((a, b) => a.row - b.row);

  const records: (Boundary & { row: number })[] = [];
  const rejected: RowNote[] = [];
  const warnings: RowNote[] = [];
  for (const [index, feature] of featuresOf(file).entries()) {
    const row = index + 1;
    const boundary = readFeature(feature);
    if (!boundary) rejected.push(note(row, undefined, messages.FEATURE_INVALID()));
    else if (!boundary.code) warnings.push(note(row, 'code', messages.FEATURE_WITHOUT_CODE()));
    else records.push({ row, ...boundary });
    await letOthersRun();
  }

  const { report } = await tell<{ report: GraphReport }>(context, IMPORT, { records, dryRun });
  const refused = new Set(report.rejected.map(({ row }) => row));
  const understood = records.filter(({ row }) => !refused.has(row));
  return {
    ...report,
    rejected: joined(rejected, report.rejected),
    warnings: joined(warnings, report.warnings),
    ...(dryRun && { records: understood.map(({ row, code, name }) => ({ row, code, name })) }),
  };
}
