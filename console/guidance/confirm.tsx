import { useState, type ReactNode } from 'react';
import type { GuidancePerformance, GuidanceWholeFragment } from '../api/graph.generated.ts';
import { Choice, Choices, SelectField, TextArea } from '../ui/fields.tsx';
import { WriteDialog } from '../ui/writes.tsx';
import { FIRST_AID, OBSTACLES, PERFORMANCE } from './words.ts';

/** The crew says what it found at the scene. */
export function CrewConfirmation({ log }: { log: GuidanceWholeFragment }): ReactNode {
  const [performance, setPerformance] = useState<GuidancePerformance | null>(
    log.confirmedAt ? log.performance : null,
  );
  const patients = log.incident?.patients.nodes ?? [];
  return (
    <WriteDialog
      mutation="guidanceLogConfirm"
      label={log.confirmedAt ? '現場の状況を直す' : '現場の状況を伝える'}
      title="到着時の応急手当"
      opener={{ kind: 'primary' }}
      submit="指令室に伝える"
      done="現場の状況を伝えました"
      input={(values) => ({
        logId: log.id,
        patientId: values.text('patientId') ?? undefined,
        performance: values.given<GuidancePerformance>('performance'),
        obstacle: values.text<keyof typeof OBSTACLES>('obstacle'),
        firstAid: values.list<keyof typeof FIRST_AID>('firstAid'),
        cprFound: values.flag('cprFound') ? values.text('cprFound') === 'true' : null,
        crewNote: values.text('crewNote'),
      })}
    >
      {patients.length > 1 && (
        <Choice
          name="patientId"
          label="傷病者"
          required
          options={patients.map(({ id, number }) => [id, number] as const)}
          defaultValue={log.patient?.id}
        />
      )}
      <Choice
        name="performance"
        label="応急手当"
        required
        options={PERFORMANCE}
        value={performance}
        onChange={(chosen) => setPerformance(chosen)}
      />
      {performance === 'NOT_DONE' && (
        <SelectField
          name="obstacle"
          label="不能理由"
          options={OBSTACLES}
          blank="未記入"
          defaultValue={log.obstacle ?? ''}
        />
      )}
      {performance !== 'NOT_DONE' && (
        <Choices
          name="firstAid"
          label="行われていた手当"
          options={FIRST_AID}
          defaultValue={log.firstAid}
        />
      )}
      <Choice
        name="cprFound"
        label="到着時の心肺蘇生"
        options={{ true: '行われていた', false: '行われていなかった' }}
        defaultValue={log.cprFound === null ? null : `${log.cprFound}`}
      />
      <TextArea name="crewNote" label="補足" defaultValue={log.crewNote ?? ''} />
    </WriteDialog>
  );
}
