import { setStandings } from '../../../platform/access/standings.ts';
import { lockName } from '../../../platform/database/database.ts';
import { whenTaken } from '../../../platform/database/rows.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { noteAreasLeft } from '../areas/successors.ts';
import { messages } from '../messages.ts';
import type { Entry } from './details.ts';
import { Hospitals } from './tables.ts';

// Keeps each statement short, so that requests are served between them.
const ROWS_AT_ONCE = 500;

/** Changes to hospitals and areas take turns, because an import plans against the whole register. */
export function changingRegister<Outcome extends object>(
  context: WriteContext,
  change: (tx: Transaction) => Promise<Outcome>,
): Promise<Outcome> {
  return context.write(async (tx) => {
    await lockName(tx.db, 'hospital register');
    return change(tx);
  });
}

export async function saveEntries({ db }: Transaction, entries: readonly Entry[]): Promise<void> {
  for (let from = 0; from < entries.length; from += ROWS_AT_ONCE) {
    const some = entries.slice(from, from + ROWS_AT_ONCE);
    await noteAreasLeft(db, some);
    await db
      .upsert(Hospitals, some, ['id'])
      .catch(whenTaken('hospitals_national_list_id', messages.CODE_TAKEN(), 'nationalListId'))
      .catch(whenTaken('hospitals_institution_code', messages.CODE_TAKEN(), 'institutionCode'))
      .catch(whenTaken('hospitals_emis_code', messages.CODE_TAKEN(), 'emisCode'));
    await setStandings(
      db,
      some.map(({ id, prefectureCode, areaCode, archivedAt }) => ({
        organisationId: id,
        prefectureCode,
        areaCode,
        active: !archivedAt,
      })),
    );
  }
}
