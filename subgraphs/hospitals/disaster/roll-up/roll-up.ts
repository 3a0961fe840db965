import { IsNull } from 'typeorm';
import { batched } from '../../../../platform/graph/batch.ts';
import type { Context } from '../../../../platform/services.ts';
import type { DisasterRollUp } from '../../models.ts';
import { Hospitals } from '../../register/tables.ts';
import { disasterFeed } from '../events/feed.ts';
import { loadState } from '../modes/modes.ts';
import { prefectureOf } from '../office.ts';
import { loadStatus } from '../reports/status.ts';

/** Read whole, as no prefecture has more than several hundred hospitals; once for a page of events. */
export const rollUp = batched<DisasterRollUp, boolean>(async (context, drills) => {
  const read = new Map([...new Set(drills)].map((drill) => [drill, readRollUp(context, drill)]));
  return Promise.all(drills.flatMap((drill) => read.get(drill) ?? []));
});

async function readRollUp(context: Context, drill: boolean): Promise<DisasterRollUp> {
  const prefectureCode = prefectureOf(context.actor);
  // The cursor comes first: a change between the reads is then told twice, rather than never.
  const eventCursor = await disasterFeed.currentCursor(context);
  const state = await loadState(context, prefectureCode);
  const hospitals = await context.db.find(Hospitals, {
    where: { prefectureCode, archivedAt: IsNull() },
    order: { serial: 'ASC' },
  });
  const members = await Promise.all(
    hospitals.map(async (hospital) => ({
      hospital,
      status: await loadStatus(context, hospital.id, drill),
    })),
  );
  return { state, drill, eventCursor, members };
}
