import type { Context } from '../../../platform/services.ts';

/**
 * Each hospital's EMR has a clock: a row that a write holds from taking its time until it commits.
 * So times rise in commit order, and a reader who advances the clock to now has waited for every
 * earlier time, and made every later write's time later.
 */
export async function advanceEmrClock(
  { db, clock }: Pick<Context, 'db' | 'clock'>,
  hospitalId: string,
  by: 'writer' | 'reader',
): Promise<Date> {
  const [{ latest }] = await db.query<[{ latest: Date }]>(
    `INSERT INTO patients.emr_clocks AS clock VALUES ($1, $2) ON CONFLICT (hospital_id)
     DO UPDATE SET latest = greatest($2, clock.latest + $3::interval) RETURNING latest`,
    [hospitalId, clock.now(), by === 'writer' ? '1 millisecond' : '0'],
  );
  return latest;
}
