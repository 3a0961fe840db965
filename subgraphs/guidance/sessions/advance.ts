import { In } from 'typeorm';
import { insertRow, updateRows } from '../../../platform/database/rows.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { refuseFinishedDrill } from '../drills/running.ts';
import { requireInstructor } from '../instructors/instructors.ts';
import { followIncident } from '../logs/follow-incident.ts';
import { changedFrom, incidentOfLog, lockLog, saveLog } from '../logs/save.ts';
import { Entries, isSession, type Entry, type Log } from '../logs/tables.ts';
import { messages } from '../messages.ts';
import type { GuidanceLogPayload } from '../models.ts';
import type { Definition } from '../protocols/definition.ts';
import { requireProtocol } from '../protocols/protocols.ts';
import { isAmbulanceSent } from './ambulance.ts';
import { replay, type Facts, type Replay } from './replay.ts';

// Far beyond any call, and it keeps a log's steps small enough to return whole.
const MAX_ENTRIES = 500;

type Move = Pick<Entry, 'kind'> &
  Partial<Pick<Entry, 'answerKey' | 'text' | 'topic' | 'reason'>> & { undoes?: number[] };

/** Gives the entry to add, or null if this very step is already recorded. */
type Decide = (now: Replay & { definition: Definition; entries: Entry[] }) => Move | null;

/** Only what this step changed, so that it overwrites nothing that a person has since put right. */
function effectOn(log: Log, before: Facts, after: Facts): Partial<Log> {
  const { performance, obstacle, ...others } = changedFrom(before, after);
  const merged = <Item>(held: Item[], was: Item[], is: Item[]): Item[] => [
    ...held.filter((item) => is.includes(item) || !was.includes(item)),
    ...is.filter((item) => !was.includes(item) && !held.includes(item)),
  ];
  return {
    ...others,
    ...(log.confirmedAt === null &&
      (performance !== undefined || obstacle !== undefined) && {
        performance: after.performance,
        obstacle: after.obstacle,
      }),
    topics: merged(log.topics, before.topics, after.topics),
    firstAid: merged(log.firstAid, before.firstAid, after.firstAid),
  };
}

/**
 * A step does not by itself reopen a session under a closed incident: it may have been taken before
 * the closing, and have arrived late. Going back or to CPR after the session's own end does.
 */
function stateAfter(log: Log, { state, endedAt }: Facts, { at }: Entry): Partial<Log> {
  const closedAt = log.incidentClosedAt;
  const isLate = log.state !== 'OPEN' && closedAt !== null && at < closedAt;
  if (state !== 'OPEN' || !closedAt || !(log.endedAutomatically || isLate))
    return { state, endedAt, endedAutomatically: false };
  const latest = new Date(Math.max(+at, +(log.endedAt ?? at)));
  return { state: 'STOPPED', endedAt: latest, endedAutomatically: true };
}

/** A device's clock may be off, and that must never refuse a step or put it out of order. */
function timeOf(said: Date | null | undefined, previous: Date, now: Date): Date {
  return said ? new Date(Math.min(Math.max(+said, +previous), +now)) : now;
}

export async function advance(
  context: WriteContext,
  { logId, at }: { logId: string; at?: Date | null },
  decide: Decide,
): Promise<GuidanceLogPayload> {
  const incident = await incidentOfLog(context, logId);
  await requireInstructor(context, context.actor.id, incident);
  return context.write(async (tx) => {
    const log = await followIncident(tx, await lockLog(tx, logId), incident);
    if (!isSession(log)) throw refusal(messages.NOT_A_SESSION(), 'logId');
    const { definition } = await requireProtocol(tx, log.protocolKey, log.protocolVersion);
    const entries = await tx.db.find(Entries, { where: { logId }, order: { number: 'ASC' } });
    const before = replay(definition, log, entries);
    const move = decide({ ...before, definition, entries });
    if (!move) return { logId };
    if (log.drill && move.kind !== 'STOP') await refuseFinishedDrill(tx, log.incidentId, 'logId');
    if (entries.length >= MAX_ENTRIES && move.kind !== 'STOP')
      throw refusal(platform.TOO_MANY(MAX_ENTRIES), 'logId');

    const { undoes = [], ...done } = move;
    const takenAt = timeOf(at, entries.at(-1)?.at ?? log.startedAt, tx.now);
    const entry: Entry = {
      answerKey: null,
      text: null,
      topic: null,
      reason: null,
      ...done,
      logId,
      number: entries.length + 1,
      at: takenAt,
      actorId: tx.actor.id,
      stepKey: before.walk.step.key,
      undone: false,
      beforeDispatch: log.dispatchedAt
        ? takenAt < log.dispatchedAt
        : !isAmbulanceSent(log, incident),
    };
    await insertRow(tx.db, Entries, entry);
    if (undoes.length > 0)
      await updateRows(tx.db, Entries, { logId, number: In(undoes) }, { undone: true });
    const { facts } = replay(definition, log, [
      ...entries.filter(({ number }) => !undoes.includes(number)),
      entry,
    ]);
    const ends = before.facts.state === 'OPEN' && facts.state !== 'OPEN';
    const changes = { ...effectOn(log, before.facts, facts), ...stateAfter(log, facts, entry) };
    await saveLog(tx, log, changes, {
      kind: ends ? 'ENDED' : 'STEP',
      audience: incident.audience,
      entryNumber: entry.number,
    });
    return { logId };
  });
}
