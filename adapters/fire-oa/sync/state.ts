import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { OperatorError } from '../../../platform/problems.ts';
import { writeWhole } from '../../../platform/write-whole.ts';

const NAME = '.kyukyu-hub-sync.json';

const stored = z.object({
  departmentId: z.string(),
  /** The fingerprint that each file had when it was taken. */
  taken: z.record(z.string(), z.string()),
  /** Changes up to this mark have been written. */
  mark: z.string().optional(),
});

/** What a folder's earlier rounds have done. It is kept in the folder, and saved after the work. */
export type State = z.output<typeof stored>;

export async function readState(folder: string, departmentId: string): Promise<State> {
  const file = path.join(folder, NAME);
  let state: State;
  try {
    state = stored.parse(JSON.parse(await readFile(file, 'utf8')));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return { departmentId, taken: {} };
    if (code) throw error;
    throw new OperatorError(`${file} is damaged. Delete it, and every file is taken again.`);
  }
  if (state.departmentId === departmentId) return state;
  throw new OperatorError(`${folder} is synced with another fire department, as ${NAME} records.`);
}

export function saveState(folder: string, state: State): Promise<void> {
  return writeWhole(path.join(folder, NAME), JSON.stringify(state, null, 2));
}
