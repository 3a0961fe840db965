import type { ReactNode } from 'react';
import {
  CrewGuidanceDocument,
  CrewIncidentMissionsDocument,
  type MissionCancelReason,
} from '../api/graph.generated.ts';
import { useStore } from '../api/store.ts';
import { useRead } from '../api/use-read.ts';
import { isUnderWay } from '../mission/course.ts';
import { CANCEL_REASONS } from '../mission/words.ts';
import { Callout } from '../ui/blocks.tsx';
import { Choice } from '../ui/fields.tsx';
import { WriteDialog } from '../ui/writes.tsx';
import { idOf } from './device/holdings.ts';
import { holdings } from './device/storage.ts';

function CancelMission({ id, number }: { id: string; number: string }): ReactNode {
  return (
    <WriteDialog
      label="ヘリの要請をキャンセル"
      title={`${number} の要請をキャンセル`}
      opener={{ kind: 'wary' }}
      look={{ kind: 'danger' }}
      mutation="missionCancel"
      input={(values) => ({ missionId: id, reason: values.given<MissionCancelReason>('reason') })}
      submit="キャンセルを伝える"
      done="キャンセルを伝えました"
    >
      <p>関係する全機関にすぐ伝わり、元には戻せません。ほかの傷病者にもヘリは来ません。</p>
      <Choice label="理由" name="reason" required options={CANCEL_REASONS} />
    </WriteDialog>
  );
}

/** In a question that ends an incident or a transport: what would go on without it. */
export function StillRunning({ incidentId: key }: { incidentId: string }): ReactNode {
  const incidentId = idOf(useStore(holdings), key);
  const flights = useRead(CrewIncidentMissionsDocument, { incidentId }, { live: ['heli'] });
  const guidance = useRead(CrewGuidanceDocument, { incidentId }, { live: ['guidance'] });
  const missions = (flights.data?.incident?.missions ?? []).filter(isUnderWay);
  return (
    <>
      {missions.map((mission) => (
        <Callout
          key={mission.id}
          tone="bad"
          action={mission.allowedSteps.includes('CANCEL') && <CancelMission {...mission} />}
        >
          ドクターヘリ {mission.number} を要請中です。この操作では、ヘリは止まりません。
        </Callout>
      ))}
      {guidance.data?.incident?.guidanceLogs?.some(({ state }) => state === 'OPEN') && (
        <Callout tone="warn">
          指令員が通報者に口頭指導を続けています。指令員にも伝えてください。
        </Callout>
      )}
      {(flights.error ?? guidance.error) && (
        <Callout tone="warn">
          ヘリの要請や口頭指導が続いていないか、いまは確かめられません。無線か電話で確かめてください。
        </Callout>
      )}
    </>
  );
}
