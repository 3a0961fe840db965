import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { japanDateTime } from '../../../platform/clock.ts';
import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import { writeWhole } from '../../../platform/write-whole.ts';
import { writeTable, type FileFormat, type Sheet } from '../../tables/index.ts';
import { fireOaSheet } from '../index.ts';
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
  const sheet = await unlessEmpty(
    await fireOaSheet(context, { changedSince: state.mark, profile }),
  );
  if (!sheet && state.mark) return;
  if (sheet) {
    const stamp = japanDateTime(context.clock.now())
      .slice(0, 19)
      .replace(/[-:]/g, '')
      .replace('T', '_');
    const name = path.join('out', `hub_${stamp}.${format === 'xlsx' ? 'xlsx' : 'csv'}`);
    await mkdir(path.join(folder, 'out'), { recursive: true });
    await writeWhole(path.join(folder, name), writeTable(sheet, format));
    options.say(name);
  }
  await saveState(folder, Object.assign(state, { mark }));
}
