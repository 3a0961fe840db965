import { IsNull } from 'typeorm';
import { parseInput } from '../../../../platform/input.ts';
import type { Context } from '../../../../platform/services.ts';
import { Hospitals } from '../../register/tables.ts';
import type * as Schema from '../../schema.generated.ts';
import { prefectureOf } from '../office.ts';
import { counting, type Counting } from '../reports/counting.ts';
import { readLatest } from '../reports/status.ts';
import { supportOf } from '../reports/support.ts';
import { loadState, modeChange, stateAfter } from './modes.ts';

type Change = { before: Counting; after: Counting };

const KINDS = ['urgent', 'detailed'] as const;

/** What `operatingModeSet` would do, now, to the real reports that count. */
export async function previewMode(
  context: Context,
  args: Schema.QueryOperatingModePreviewArgs,
): Promise<Schema.OperatingModePreview> {
  const prefectureCode = prefectureOf(context.actor);
  const present = await loadState(context, prefectureCode);
  const next = stateAfter(present, parseInput(modeChange, args), context.clock.now());
  const hospitals = await context.db.findBy(Hospitals, { prefectureCode, archivedAt: IsNull() });
  const reports = await readLatest(
    context,
    hospitals.map(({ id }) => id),
    false,
  );
  const changes = [...reports.values()].map(({ latest }) => ({
    before: counting(latest, present, false),
    after: counting(latest, next, false),
  }));
  const dropped = ({ before, after }: Change): string[] =>
    KINDS.filter((kind) => before[kind] && !after[kind]);
  const losesNeed = ({ before, after }: Change): boolean =>
    supportOf(before) === 'NEEDED' && supportOf(after) !== 'NEEDED';
  return {
    reportsDropped: changes.flatMap(dropped).length,
    needsDropped: changes.filter(losesNeed).length,
    needsCarriedOver: changes.filter(({ after }) => after.carriedOver).length,
  };
}
