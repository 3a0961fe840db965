import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { japanDateTime } from '../../../platform/clock.ts';
import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import { writeWhole } from '../../../platform/write-whole.ts';
import { writeTable, type FileFormat, type Sheet } from '../../tables/index.ts';
import { fireOaSheets } from '../export-records.ts';
import { saveState, type State } from './state.ts';

export interface Giving {
  folder: string;
  profile?: string;
  format: FileFormat;
  say(line: string): void;
}

async function unlessEmpty(sheet: Sheet): Promise<Sheet | undefined> {
  const rows = (async function* () {
    yield* sheet.rows;
  })();
  const first = await rows.next();
  if (first.done) return undefined;
  const all = (async function* () {
    yield first.value;
    yield* rows;
  })();
  return { ...sheet, rows: all };
}

/** Writes what has changed to `out/`. The mark moves only afterwards, so a crash repeats and never loses. */
export async function giveChanges(context: Context, options: Giving, state: State): Promise<void> {
  const { folder, profile, format } = options;
  const { mark } = await ask<{ mark: string }>(context, '{ mark: transportChangeMark }');
  const sheets = await fireOaSheets(context, {
    changedSince: state.mark,
    throughHub: true,
    profile,
  });
  // To the millisecond, so that no round replaces the last one's file.
  const stamp = japanDateTime(context.clock.now())
    .replace(/\+09:00|[-:.]/g, '')
    .replace('T', '_')
    .padEnd(18, '0');
  for (const whole of sheets) {
    const sheet = await unlessEmpty(whole);
    if (!sheet) continue;
    const prefix = sheets.length > 1 ? sheet.name : 'hub';
    const name = path.join('out', `${prefix}_${stamp}.${format === 'xlsx' ? 'xlsx' : 'csv'}`);
    await mkdir(path.join(folder, 'out'), { recursive: true });
    await writeWhole(path.join(folder, name), writeTable(sheet, format));
    options.say(name);
  }
  await saveState(folder, Object.assign(state, { mark }));
}
