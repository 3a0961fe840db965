import type { ReactNode } from 'react';
import type { MissionGroundsFragment, MissionOutlineFragment } from '../api/graph.generated.ts';
import { Callout, Facts } from '../ui/blocks.tsx';
import { clockTime, dayAndTime } from '../words/time.ts';
import { ABORT_REASONS, BASES, CANCEL_REASONS, DECLINE_REASONS, KINDS, TASKS } from './words.ts';

type Outline = MissionOutlineFragment;

const zoneOf = ({
  plan,
  municipalityCode,
}: Outline): { name: string | null; flightMinutes: number } | undefined =>
  plan?.departments
    .flatMap(({ municipalities }) => municipalities)
    .find(({ code }) => code === municipalityCode);

/** 救急現場 米子市 */
export function headline(mission: Outline): string {
  const { kind, task, sendingHospital } = mission;
  return [KINDS[kind], task && TASKS[task], sendingHospital?.name ?? zoneOf(mission)?.name]
    .filter(Boolean)
    .join(' ');
}

/** Why it was called off. */
export function reasonOf({
  status,
  declineReason,
  cancelReason,
  abortReason,
}: Outline): string | null {
  if (status === 'DECLINED') return declineReason && DECLINE_REASONS[declineReason];
  if (status === 'CANCELLED') return cancelReason && CANCEL_REASONS[cancelReason];
  return status === 'ABORTED' ? abortReason && ABORT_REASONS[abortReason] : null;
}

export function Warnings({ mission: { warnings } }: { mission: Outline }): ReactNode {
  return (
    warnings.length > 0 && (
      <Callout tone="warn">
        {warnings.map(({ code, message }) => (
          <p key={code}>{message}</p>
        ))}
      </Callout>
    )
  );
}

/** What the desk weighs, with `more` lines after it. */
export function RequestFacts({
  mission,
  more,
}: {
  mission: Outline & MissionGroundsFragment;
  more?: Record<string, ReactNode>;
}): ReactNode {
  const { plan, times, basis, steps } = mission;
  const criteria = plan?.criteria.flatMap(({ keywords, findings }) => [...keywords, ...findings]);
  const namesOf = (
    ids: readonly string[],
    entries: readonly { id: string; name: string }[] = [],
  ): string => ids.flatMap((id) => entries.find((each) => each.id === id)?.name ?? []).join('、');
  const zone = zoneOf(mission);
  const notes = steps.filter(
    ({ step, note }) => note && ['ARRANGE', 'REQUEST', 'REPORT_SCENE'].includes(step),
  );
  return (
    <Facts
      of={{
        要請:
          times.requestedAt &&
          `${dayAndTime(times.requestedAt)}${times.calledAt ? `（覚知 ${clockTime(times.calledAt)}）` : ''}`,
        消防本部: mission.fireDepartment?.name,
        搬送元: mission.sendingHospital?.name,
        市町村: zone && `${zone.name ?? ''}（片道 約${zone.flightMinutes}分）`,
        要請の根拠: [basis && BASES[basis], namesOf(mission.criteria, criteria)]
          .filter(Boolean)
          .join(': '),
        搬送対象外: namesOf(mission.exclusions, plan?.exclusions),
        連絡事項: notes.map(({ at, note }) => `${clockTime(at)} ${note}`).join('\n'),
        機体: mission.aircraft.name,
        ...more,
      }}
    />
  );
}
