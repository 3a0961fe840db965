import { importLandingPoints } from '../../adapters/heli/index.ts';
import { importBoundaries, importHospitalList, importRota } from '../../adapters/masters/index.ts';
import { reportLines, type ImportReport } from '../../adapters/tables/index.ts';
import { operatorActor } from '../../platform/access/actor.ts';
import { actingAs } from '../../platform/services.ts';
import type { Flags } from '../../platform/settings.ts';
import { readGiven } from '../files.ts';
import { commandLanguage } from '../language.ts';
import { settingsFrom, withHub } from '../lifecycle.ts';

export type ImportFlags = Flags & { dryRun?: boolean; json?: boolean };

const IMPORTERS = {
  hospitals: importHospitalList,
  rota: importRota,
  boundaries: importBoundaries,
  'landing-points': importLandingPoints,
};

export function printReport(report: ImportReport, { dryRun, json }: ImportFlags): void {
  if (report.rejected.length > 0) process.exitCode = 2;
  if (json) return console.log(JSON.stringify(report, null, 2));
  const { notes, counts } = reportLines(report, 'en');
  for (const note of notes) console.log(note);
  console.log(dryRun ? `Dry run, nothing written: ${counts}` : counts);
}

export async function importFile(
  kind: keyof typeof IMPORTERS,
  path: string,
  flags: ImportFlags,
): Promise<void> {
  const settings = settingsFrom(flags);
  const file = await readGiven(path);
  await withHub(settings, 'visit', async ({ services }, { directory }) => {
    const operator = { ...actingAs(services, operatorActor), language: commandLanguage() };
    printReport(await IMPORTERS[kind](operator, file, Boolean(flags.dryRun)), flags);
    if (!settings.databaseUrl && !flags.json) console.log(`Data directory: ${directory}`);
  });
}
