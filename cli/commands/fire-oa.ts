import { pipeline } from 'node:stream/promises';
import {
  draftProfile,
  fireOaSheet,
  importFireOa,
  saveProfile,
} from '../../adapters/fire-oa/index.ts';
import { writeTable, type FileFormat } from '../../adapters/tables/index.ts';
import { OperatorError } from '../../platform/problems.ts';
import { writeWhole } from '../../platform/write-whole.ts';
import { asDepartment, type DepartmentFlags } from '../department.ts';
import { cannot, readGiven } from '../files.ts';
import { readJson } from '../json-file.ts';
import { showProgress } from '../progress.ts';
import { printReport, type ImportFlags } from './import.ts';

export type LayoutFlags = DepartmentFlags & { profile?: string };
export type FormatFlags = { format?: 'csv' | 'xlsx'; encoding: 'utf-8' | 'cp932' };
export type OaImportFlags = ImportFlags & LayoutFlags;
export type ExportFlags = LayoutFlags &
  FormatFlags & { from: string; to: string; out?: string; table?: 'main' | 'linked' };

export function formatOf({ format, encoding }: FormatFlags, fileName = ''): FileFormat {
  const isWorkbook = format ? format === 'xlsx' : /\.xlsx$/i.test(fileName);
  return isWorkbook ? 'xlsx' : `csv-${encoding}`;
}

async function readTables(path: string, linked?: string): Promise<[Buffer, Buffer | undefined]> {
  return [await readGiven(path), linked === undefined ? undefined : await readGiven(linked)];
}

export async function importOa(
  path: string,
  linkedPath: string | undefined,
  flags: OaImportFlags,
): Promise<void> {
  const { dryRun, profile } = flags;
  const files = await readTables(path, linkedPath);
  await asDepartment(flags, 'lookup', async (context) => {
    const report = await showProgress((onProgress) => {
      // Handed over for good, so that their memory is freed once they are read.
      const [file, linked] = files.splice(0) as typeof files;
      return importFireOa(context, file, { dryRun, profile, linked, onProgress });
    });
    printReport(report, flags);
  });
}

export async function exportOa(flags: ExportFlags): Promise<void> {
  const { from, to, profile, table, out } = flags;
  if (to < from) throw new OperatorError('--to must not be before --from.');
  await asDepartment(flags, 'lookup', async (context) => {
    const sheet = await fireOaSheet(context, { from, to, profile, table });
    const file = writeTable(sheet, formatOf(flags, out));
    const written = out ? writeWhole(out, file) : pipeline(file, process.stdout, { end: false });
    await written.catch(cannot(`write ${out ?? 'to standard output'}`));
  });
}

export async function printDraft(path: string, linkedPath?: string): Promise<void> {
  const draft = await draftProfile(...(await readTables(path, linkedPath)));
  console.log(JSON.stringify(draft, null, 2));
}

export async function storeProfile(path: string, flags: DepartmentFlags): Promise<void> {
  const profile = await readJson(path);
  await asDepartment(flags, 'lookup', async (context) => {
    console.log(`Saved the profile ${await saveProfile(context, profile)}.`);
  });
}
