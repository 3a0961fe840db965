import { z } from 'zod';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { formatted, parseInput } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { patientFeed } from '../events/feed.ts';
import { PATIENT_COLUMNS, type Patient } from '../record/tables.ts';
import type { QueryPatientsArgs } from '../schema.generated.ts';
import { visiblePatients } from '../visibility.ts';

const search = z.object({
  numberEndsWith: formatted(
    /^(PA\p{Dash}?)?\d{1,15}$/iu,
    '患者番号か、その末尾の数字',
    "a patient's number or its last digits",
  )
    .transform((number) => number.replace(/\D/g, ''))
    .nullish(),
});

export async function listPatients(
  context: Context,
  args: QueryPatientsArgs & { incidentId?: string },
): Promise<Connection<Patient> & { eventCursor: string }> {
  const { numberEndsWith } = parseInput(search, args);
  const { status, stale, incidentId } = args;
  // One handed over before any destination was recorded can still be confirmed, but is off the board.
  const open = args.open ?? (status === 'COORDINATING' ? true : undefined);

  const query = visiblePatients(context).andWhere('patient.drill = :drill', {
    drill: Boolean(args.drill),
  });
  if (status) query.andWhere('patient.status = :status', { status });
  if (numberEndsWith)
    query.andWhere('patient.number LIKE :ending', { ending: `%${numberEndsWith}` });
  if (open != null) query.andWhere(`patient.closed_at IS ${open ? '' : 'NOT '}NULL`);
  if (stale != null) query.andWhere('patient.stale = :stale', { stale });
  if (incidentId) query.andWhere('patient.incident_id = :incidentId', { incidentId });

  // The cursor comes first: a change between the two reads is then told twice, rather than never.
  const eventCursor = await patientFeed.currentCursor(context);
  const read = (limited: typeof query): Promise<Patient[]> =>
    limited.select(PATIENT_COLUMNS).getRawMany();
  return { ...(await page(query, args, 'newest first', read)), eventCursor };
}
