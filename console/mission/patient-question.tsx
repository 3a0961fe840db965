import type { ReactNode } from 'react';
import { MissionQuestionDocument } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { Callout } from '../ui/blocks.tsx';
import { isCalledOff } from './course.ts';
import { PatientAnswer, TakeOff } from './patient-answer.tsx';

/** For a crew's patient screen: asks what the hub will not guess about the helicopter, and says what it did. */
export function MissionQuestion({ patientId }: { patientId: string }): ReactNode {
  const { data } = useRead(
    MissionQuestionDocument,
    { id: patientId },
    { live: ['heli', 'patient'] },
  );
  if (!data?.patient) return null;
  const { number, closedAt, incident, missions: own } = data.patient;
  return incident?.missions?.map((mission) => {
    const subject = { missionId: mission.id, patientId, number };
    const asked = mission.patientCandidates?.find((each) => each.patientId === patientId);
    const hospital = mission.destination?.hospital?.name;
    if (asked)
      return (
        <Callout key={mission.id} tone="warn">
          <p>
            <strong>この傷病者を、ドクターヘリ {mission.number} に引き継ぎますか。</strong>
            {hospital && `引き継ぐと、搬送先は${hospital}になります。`}
            {mission.times.handedOverAt &&
              'ヘリは病院への引継ぎを終えているため、この記録も終了します。'}
          </p>
          <PatientAnswer {...subject} onMission={asked.onMission} />
        </Callout>
      );
    if (mission.presumedPatientId === patientId && !isCalledOff(mission))
      return (
        <Callout key={mission.id} action={<TakeOff {...subject} label="ヘリの傷病者ではない" />}>
          ドクターヘリ {mission.number} の傷病者として、自動で登録しました。
        </Callout>
      );
    const isStranded = !closedAt && own?.at(-1)?.id === mission.id;
    return (
      isStranded &&
      mission.cancelReason === 'BEYOND_HELP' && (
        <Callout key={mission.id} tone="warn">
          ヘリの要請は「救命の見込みなし」でキャンセルされました。救急車でも搬送しないなら、この傷病者を終了してください。
        </Callout>
      )
    );
  });
}
