import { readFile } from 'node:fs/promises';
import { importHospitalList, importRota } from '../../adapters/masters/index.ts';
import { operatorActor } from '../../platform/access/actor.ts';
import { OperatorError } from '../../platform/problems.ts';
import { actingAs } from '../../platform/services.ts';
import type { Flags } from '../../platform/settings.ts';
import { commandLanguage } from '../language.ts';
import { settingsFrom, withHub } from '../lifecycle.ts';

type Options = Flags & { dryRun?: boolean; json?: boolean };

const IMPORTERS = { hospitals: importHospitalList, rota: importRota };

export async function importFile(
  kind: keyof typeof IMPORTERS,
  path: string,
  { dryRun = false, json, ...flags }: Options,
): Promise<void> {
  const settings = settingsFrom(flags);
  const file = await readFile(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw new OperatorError(`cannot read ${path} (${code}).`);
  });
  await withHub(settings, 'visit', async ({ services }, { directory }) => {
    const operator = { ...actingAs(services, operatorActor), language: commandLanguage() };
    const report = await IMPORTERS[kind](operator, file, dryRun);
    const { created, updated, unchanged, rejected, warnings } = report;
    if (rejected.length > 0) process.exitCode = 2;
    if (json) return console.log(JSON.stringify(report, null, 2));
    for (const { message } of rejected) console.log(`rejected: ${message}`);
    for (const { message } of warnings) console.log(`warning: ${message}`);
    const counts = `${created} created, ${updated} updated, ${unchanged} unchanged, ${rejected.length} rejected`;
    console.log(dryRun ? `Dry run, nothing written: ${counts}` : counts);
    if (!settings.databaseUrl) console.log(`Data directory: ${directory}`);
  });
}
