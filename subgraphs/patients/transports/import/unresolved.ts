import { organisationOf } from '../../../../platform/access/actor.ts';
import { HOUR, plus } from '../../../../platform/clock.ts';
import type { Problem } from '../../../../platform/problems.ts';
import { messages } from '../messages.ts';
import type { Reader } from '../records.ts';
import type { Note } from './lines.ts';
import type { Names } from './names.ts';
import type { ImportPlan } from './plan.ts';

// Longer than any one file takes, so that its batches do not each repeat the warning.
const QUIET_FOR = HOUR;

function problemOf(kind: 'crew' | 'destination', name: string, { hospitals }: Names): Problem {
  if (kind === 'crew') return messages.CREW_UNKNOWN(name);
  const count = hospitals.get(name)?.ids.length;
  return count ? messages.HOSPITAL_AMBIGUOUS(count) : messages.HOSPITAL_UNKNOWN();
}

/** One warning for each name that is stored without its crew or hospital, at its first row. */
export async function warnOfUnresolved(
  { db, actor }: Reader,
  { applied }: ImportPlan,
  names: Names,
  now: Date,
): Promise<Note[]> {
  const notes: Note[] = [];
  for (const kind of ['crew', 'destination'] as const) {
    const field = `${kind}Name` as const;
    const rows = new Map<string, number>();
    for (const { line, record } of applied) {
      const name = record[field];
      if (name && name === line.given[field] && !record[`${kind}Id`])
        rows.set(name, Math.min(line.row, rows.get(name) ?? Infinity));
    }
    if (rows.size === 0) continue;
    const fresh = await db.query<{ name: string }[]>(
      `SELECT name FROM unnest($1::text[]) name WHERE NOT EXISTS (SELECT FROM patients.oa_records
         WHERE ${kind}_name = name AND ${kind}_id IS NULL AND department_id = $2 AND updated_at > $3 OFFSET 0)`,
      [[...rows.keys()], organisationOf(actor), plus(now, -QUIET_FOR)],
    );
    for (const { name } of fresh)
      notes.push({
        ...problemOf(kind, name, names),
        field: [field],
        row: rows.get(name) as number,
      });
  }
  return notes;
}
