import type { Context } from '../../../platform/services.ts';
import { Rejection, type Remark } from '../../tables/index.ts';
import type { TransportRecord } from '../items.ts';
import { recognise } from '../profiles/recognise.ts';
import { Keys } from './keys.ts';
import type { Notes, Place } from './notes.ts';
import { openRows } from './open.ts';
import { recordReader } from './record.ts';
import { Spool } from './spool.ts';

export interface Entry {
  place: Place;
  record: TransportRecord;
}

/** The rows that could be read, and notes on the others. Nothing in them refers to the files. */
export interface Entries {
  spool: Spool<Entry>;
  notes: Notes;
}

export async function readEntries(
  context: Context,
  files: readonly Buffer[],
  profile?: string,
): Promise<Entries> {
  const match = await recognise(context, files, profile);
  const { rows, notes } = await openRows(match, context.language);
  const read = recordReader(match.profile, notes);
  const keys = new Keys();
  const spool = new Spool<Entry>();
  for await (const { cells, place } of rows) {
    try {
      const record = read(cells, place);
      keys.claim(record);
      spool.add({ place, record });
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      notes.reject(place, error.remark as Remark<string>);
    }
  }
  return { spool, notes };
}
