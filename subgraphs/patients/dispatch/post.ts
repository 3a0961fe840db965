import { Between, IsNull } from 'typeorm';
import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { HOUR, plus } from '../../../platform/clock.ts';
import { lockName } from '../../../platform/database/database.ts';
import { flag, instant, parseInput, requiredText, setOf } from '../../../platform/input.ts';
import { coordinatesOf } from '../../../platform/japan.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { closingTime, saveIncident } from '../incidents/assignment.ts';
import { addIncident, details } from '../incidents/incidents.ts';
import { Incidents, type Incident } from '../incidents/tables.ts';
import type { IncidentDispatchPayload } from '../models.ts';
import { requireOwnCrews } from '../ports.ts';
import { Patients } from '../record/tables.ts';
import { requirePossibleTime } from '../record/times.ts';
import type { IncidentDispatchInput } from '../schema.generated.ts';
import { crewIdsNamed } from './crew-names.ts';

// Numbers start again each year, month or day. A new call that was taken for an old one would
// reach no crew, while a corrected call time moves by minutes.
const SAME_CALL_WITHIN = 12 * HOUR - 1;

const rules = details.extend({
  number: requiredText(100).transform((number) => number.normalize('NFKC')),
  calledAt: instant,
  drill: flag,
  crewNames: z.optional(setOf(requiredText(100), 100).nullable()),
});

const union = (...lists: string[][]): string[] => [...new Set(lists.flat())];

/** Simultaneous posts of one number take turns, so the later finds the earlier's incident. */
async function lockPosted(
  { db, actor }: Transaction,
  key: { postedNumber: string; drill: boolean },
  calledAt: Date,
): Promise<Incident | null> {
  const departmentId = organisationOf(actor);
  await lockName(db, `dispatch ${departmentId} ${key.postedNumber}`);
  const near = Between(plus(calledAt, -SAME_CALL_WITHIN), plus(calledAt, SAME_CALL_WITHIN));
  return db.findOne(Incidents, {
    where: { departmentId, ...key, postedCallTime: near },
    order: { serial: 'DESC' },
    lock: { mode: 'for_no_key_update' },
  });
}

/** A dispatch system does not know who has a patient or has finished, so it cannot take them off. */
async function crewsAfter(
  tx: Transaction,
  incident: Incident,
  posted: string[],
): Promise<Partial<Incident>> {
  const open = await tx.db.findBy(Patients, { incidentId: incident.id, closedAt: IsNull() });
  const finished = incident.crewIds.filter((id) => !incident.activeCrewIds.includes(id));
  const over = incident.closedAt ? union(finished, incident.postedCrewIds) : finished;
  const active = union(
    open.map(({ crewId }) => crewId),
    posted.filter((id) => !over.includes(id)),
  );
  // The order is kept, so that a repeat is no change.
  const inOrder = (before: string[], after: string[]): string[] =>
    union(
      before.filter((id) => after.includes(id)),
      after,
    );
  const awaitsCrew = finished.length + active.length === 0;
  return {
    postedCrewIds: union(incident.postedCrewIds, posted),
    crewIds: inOrder(incident.crewIds, union(finished, active)),
    activeCrewIds: inOrder(incident.activeCrewIds, active),
    closedAt: awaitsCrew ? incident.closedAt : await closingTime(tx, incident, active),
  };
}

export async function postIncident(
  context: WriteContext,
  input: IncidentDispatchInput,
): Promise<IncidentDispatchPayload> {
  const { number, drill = false, position, crewIds, crewNames, ...call } = parseInput(rules, input);
  await requireOwnCrews(context, crewIds);
  const posted = union(crewIds ?? [], await crewIdsNamed(context, crewNames ?? []));
  const namesCrews = crewIds !== undefined || crewNames !== undefined;
  const key = { postedNumber: number, drill };
  const fields = { ...call, ...coordinatesOf(position), postedCallTime: call.calledAt };

  return context.write(async (tx) => {
    const known = await lockPosted(tx, key, call.calledAt);
    if (known?.erasedAt) return { incidentId: known.id, created: false };
    requirePossibleTime(
      call.calledAt,
      { began: known?.openedAt ?? tx.now, now: tx.now },
      'calledAt',
    );
    if (!known) {
      const crews = { crewIds: posted, postedCrewIds: posted };
      const { id } = await addIncident(tx, { ...key, ...fields, ...crews });
      return { incidentId: id, created: true };
    }
    await saveIncident(tx, known, {
      ...fields,
      ...(namesCrews && (await crewsAfter(tx, known, posted))),
    });
    return { incidentId: known.id, created: false };
  });
}
