import { tell, type UserError } from '../../platform/graph/port.ts';
import type { Context } from '../../platform/services.ts';
import { atCell, readTable } from '../tables/index.ts';
import {
  hospitalLayout,
  readHospital,
  type Column,
  type HospitalRecord,
  type Remark,
} from './hospital-rows.ts';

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

type GraphNote = UserError & { row: number };

const IMPORT = `mutation ($input: HospitalsImportInput!) {
  hospitalsImport(input: $input) {
    report { created updated unchanged rejected { row field code message } warnings { row field code message } }
    userErrors { code field message }
  }
}`;

function asRemark({ field, code, message }: GraphNote): Remark {
  const column = field?.[0] === 'position' ? 'latitude' : (field?.[0] as Column | undefined);
  return { column, problem: { code, text: { ja: message, en: message } } };
}

/** Reads the whole file before it writes anything, so one that breaks off halfway changes nothing. */
export async function importHospitalList(
  context: Context,
  file: Buffer,
  dryRun: boolean,
): Promise<ImportReport> {
  const table = await readTable(file, hospitalLayout);
  const records: HospitalRecord[] = [];
  const rejected: RowNote[] = [];
  const warnings: RowNote[] = [];

  function note(row: number, { column, problem }: Remark): RowNote {
    const header = column && table.headers[column];
    return {
      row,
      column: header ?? null,
      code: problem.code,
      message: atCell(row, header, problem).text[context.language],
    };
  }

  for await (const row of table.rows) {
    const reading = readHospital(row, table);
    if ('rejection' in reading) {
      rejected.push(note(row.number, reading.rejection));
    } else {
      warnings.push(...reading.warnings.map((remark) => note(row.number, remark)));
      if (reading.record) records.push(reading.record);
    }
  }

  const { report } = await tell<{ report: ImportReport<GraphNote> }>(context, IMPORT, {
    records,
    dryRun,
  });
  const inOrder = (own: RowNote[], others: GraphNote[]): RowNote[] =>
    [...own, ...others.map((each) => note(each.row, asRemark(each)))].sort((a, b) => a.row - b.row);
  const refused = new Set(report.rejected.map(({ row }) => row));
  const understood = records.filter(({ row }) => !refused.has(row));
  return {
    ...report,
    rejected: inOrder(rejected, report.rejected),
    warnings: inOrder(warnings, report.warnings),
    ...(dryRun && {
      records: understood.map(({ position, ...record }) => ({ ...record, location: position })),
    }),
  };
}
