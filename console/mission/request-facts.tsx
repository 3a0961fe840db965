import type { ReactNode } from 'react';
import type { MissionGroundsFragment, MissionOutlineFragment } from '../api/graph.generated.ts';
import { Callout, Facts } from '../ui/blocks.tsx';
import { ageAndSex } from '../words/patient.ts';
import { clockTime, dayAndTime } from '../words/time.ts';
import { isUnderWay } from './course.ts';
import { Municipality, zoneOf } from './municipality.tsx';
import { ABORT_REASONS, BASES, CANCEL_REASONS, DECLINE_REASONS, KINDS, TASKS } from './words.ts';

type Outline = MissionOutlineFragment;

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

export function IncidentClosed({ mission }: { mission: Outline }): ReactNode {
  return (
    mission.incidentClosedAt &&
    isUnderWay(mission) && (
      <Callout tone="bad">
        <strong>消防は {clockTime(mission.incidentClosedAt)} にこの事案を終了しました。</strong>
        ヘリの要請は残っています。続けるかどうかを確かめ、不要ならキャンセルしてください。
      </Callout>
    )
  );
}

function reportedPatient(scene: NonNullable<MissionGroundsFragment['scene']>): string {
  const { patientAge: age, patientSex: sex, massCasualty } = scene;
  const person = (age !== null || sex) && ageAndSex({ age, sex, ageIsEstimated: false });
  return [massCasualty && '多数傷病者', person].filter(Boolean).join('、');
}

/** What the desk weighs, with `more` lines after it. */
export function RequestFacts({
  mission,
  more,
}: {
  mission: Outline & MissionGroundsFragment;
  more?: Record<string, ReactNode>;
}): ReactNode {
  const { plan, times, basis, steps, scene } = mission;
  const criteria = plan?.criteria.flatMap(({ keywords, findings }) => [...keywords, ...findings]);
  const namesOf = (
    ids: readonly string[],
    entries: readonly { id: string; name: string }[] = [],
  ): string => ids.flatMap((id) => entries.find((each) => each.id === id)?.name ?? []).join('、');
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
        住所: scene?.address,
        市町村: (mission.municipalityCode ?? mission.municipalityCorrectable) && (
          <Municipality mission={mission} />
        ),
        通報内容: scene?.callText,
        通報の傷病者: scene && reportedPatient(scene),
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
