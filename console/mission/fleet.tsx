// The aircraft that can be asked, and until when.
import type { ReactNode } from 'react';
import { useNow } from '../api/clock.ts';
import {
  MissionFleetDocument,
  MissionWindowDocument,
  type MissionAircraftFragment,
  type MissionWindowQuery,
} from '../api/graph.generated.ts';
import { useRead, type Read } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { Callout } from '../ui/blocks.tsx';
import { SelectField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { SECOND } from '../words/durations.ts';
import { clockTime, isoDate } from '../words/time.ts';
import { standingOf } from './hours.ts';
import styles from './mission.module.css';
import { PhoneLink, StateBadge } from './parts.tsx';
import { AIRCRAFT_STATES } from './words.ts';

export type Aircraft = MissionAircraftFragment;
export type Plan = NonNullable<Aircraft['plan']>;

type Department = Pick<Plan['departments'][number], 'organisation' | 'municipalities'>;

export const NO_AIRCRAFT = 'ドクターヘリが登録されていません。要請は電話で行ってください。';
const FREEST = ['READY', 'RETURNING', 'COMMITTED', 'OUT_OF_SERVICE', 'SUSPENDED'];

/** An operator's own aircraft; for anyone else, all. */
export function useFleet(): Read<Aircraft[]> {
  const { organisation } = useViewer();
  const { data, error } = useRead(MissionFleetDocument, {}, { live: ['heli'] });
  const isOwn = ({ operator }: Aircraft): boolean =>
    organisation?.kind !== 'HELI_OPERATOR' || operator?.id === organisation.id;
  return { data: data?.heliAircraft.filter(isOwn), error };
}

/** The freest of those whose plan is the one named, lists the viewer's department, or covers their prefecture. */
export function useLikeliest(fleet: readonly Aircraft[], planKey?: string): Aircraft | undefined {
  const { organisation, hospital } = useViewer();
  const prefecture = hospital?.prefectureCode ?? organisation?.prefectureCode;
  const fits = ({ plan }: Aircraft): number =>
    plan?.key === planKey
      ? 3
      : plan?.departments.some((each) => organisation && each.organisation?.id === organisation.id)
        ? 2
        : Number(
            plan?.departments.some((each) =>
              each.municipalities.some(({ code }) => code.slice(0, 2) === prefecture),
            ),
          );
  return [...fleet].sort(
    (a, b) => fits(b) - fits(a) || FREEST.indexOf(a.state) - FREEST.indexOf(b.state),
  )[0];
}

export function AircraftField({
  fleet,
  aircraft,
  onChange,
}: {
  fleet: readonly Aircraft[];
  aircraft: Aircraft;
  onChange: (id: string) => void;
}): ReactNode {
  const isDesk = useViewer().role === 'HELI_DESK';
  return (
    <>
      {fleet.length > 1 && (
        <SelectField
          label="要請するヘリ"
          name="aircraftId"
          value={aircraft.id}
          onChange={({ target }) => onChange(target.value)}
          options={fleet.map(
            ({ id, name, state }) => [id, `${name}（${AIRCRAFT_STATES[state][0]}）`] as const,
          )}
        />
      )}
      <div className={styles.line}>
        <p>
          <strong>{aircraft.name}</strong> <StateBadge of={AIRCRAFT_STATES[aircraft.state]} />
        </p>
        {!isDesk && <PhoneLink phone={aircraft.phone} />}
      </div>
      {aircraft.state === 'SUSPENDED' && (
        <Callout tone="bad">災害運用のため、通常の要請はすぐ「出動不可」になります。</Callout>
      )}
    </>
  );
}

/** The viewer's own department's municipalities come first. */
export function MunicipalityField({
  label,
  plan,
  value,
  onChange,
}: {
  label: string;
  plan: { departments: readonly Department[] };
  value: string;
  onChange: (code: string) => void;
}): ReactNode {
  const own = useViewer().organisation?.id;
  const isOwn = ({ organisation }: Department): number =>
    Number(Boolean(own) && organisation?.id === own);
  const zones = [...plan.departments]
    .sort((a, b) => isOwn(b) - isOwn(a))
    .flatMap(({ municipalities }) => municipalities);
  return (
    <SelectField
      label={label}
      name="municipalityCode"
      blank="不明・一覧にない"
      value={value}
      onChange={({ target }) => onChange(target.value)}
      options={zones.map(({ code, name }) => [code, name ?? code] as const)}
    />
  );
}

export function useWindow(
  plan: string,
  municipalityCode: string,
): Read<MissionWindowQuery> & { time: Date } {
  const time = useNow(10 * SECOND);
  return {
    time,
    ...useRead(MissionWindowDocument, { plan, municipalityCode, date: isoDate(time) }),
  };
}

export function RequestWindow({
  plan,
  municipalityCode,
}: {
  plan: string;
  municipalityCode: string;
}): ReactNode {
  const read = useWindow(plan, municipalityCode);
  return (
    <Loaded read={read}>
      {({ heliRequestWindow: window }) => {
        if (!window)
          return (
            <Callout tone="warn">運航範囲の外です。要請はでき、運航管理室が判断します。</Callout>
          );
        const [word, tone] = standingOf(window, read.time);
        return (
          <Callout tone={tone}>
            <strong>{word}</strong> 本日の受付は {clockTime(window.opensAt)}〜
            {clockTime(window.lastRequestAt)}、片道 約{window.flightMinutes}分です。
            {tone !== 'good' && '時間外でも要請はでき、運航管理室が判断します。'}
          </Callout>
        );
      }}
    </Loaded>
  );
}
