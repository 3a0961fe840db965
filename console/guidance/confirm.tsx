import { useState, type ReactNode } from 'react';
import { differing } from '../api/differing.ts';
import type {
  FirstAid,
  GuidanceLogConfirmInput,
  GuidanceObstacle,
  GuidancePerformance,
  GuidanceWholeFragment,
} from '../api/graph.generated.ts';
import { Button } from '../ui/button.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Choice, Choices, SelectField, TextArea } from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { FIRST_AID, OBSTACLES, PERFORMANCE } from './words.ts';

type Props = { log: GuidanceWholeFragment };

function ConfirmationForm({ log, close }: Props & { close: () => void }): ReactNode {
  const [shown] = useState(log);
  const [performance, setPerformance] = useState<GuidancePerformance | null>(
    shown.confirmedAt ? shown.performance : null,
  );
  const patients = log.incident?.patients.nodes ?? [];
  // The crew contradicts the caller, so what the caller reported is no longer offered.
  const isDenied = performance === 'NOT_DONE' && shown.performance !== 'NOT_DONE';

  function input(values: Values): GuidanceLogConfirmInput {
    const { obstacle, cprFound, crewNote } = shown;
    const chosen = values.given<GuidancePerformance>('performance');
    const isUntouched = shown.confirmedAt !== null && chosen === shown.performance;
    return {
      logId: log.id,
      patientId: values.text('patientId') ?? undefined,
      performance: isUntouched ? (log.performance ?? chosen) : chosen,
      ...differing(
        { obstacle, cprFound, crewNote, firstAid: shown.firstAid.toSorted() },
        {
          obstacle: values.text<GuidanceObstacle>('obstacle'),
          cprFound: values.flag('cprFound') ? values.text('cprFound') === 'true' : null,
          crewNote: values.text('crewNote'),
          firstAid: values.list<FirstAid>('firstAid').toSorted(),
        },
      ),
    };
  }
  return (
    <WriteForm
      mutation="guidanceLogConfirm"
      submit="指令室に伝える"
      done="現場の状況を伝えました"
      input={input}
      onDone={close}
      beside={<Button onClick={close}>やめる</Button>}
    >
      {patients.length > (shown.patient ? 1 : 0) && (
        <Choice
          name="patientId"
          label="傷病者"
          required
          options={patients.map(({ id, number }) => [id, number] as const)}
          defaultValue={shown.patient?.id}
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
          defaultValue={shown.obstacle ?? ''}
        />
      )}
      {!isDenied && (
        <Choices
          name="firstAid"
          label="行われていた手当"
          options={FIRST_AID}
          defaultValue={shown.firstAid}
        />
      )}
      <Choice
        name="cprFound"
        label="到着時の心肺蘇生"
        options={{ true: '行われていた', false: '行われていなかった' }}
        defaultValue={shown.cprFound === null ? null : `${shown.cprFound}`}
      />
      <TextArea name="crewNote" label="補足" defaultValue={shown.crewNote ?? ''} />
    </WriteForm>
  );
}

/** The crew says what it found at the scene. */
export function CrewConfirmation({ log }: Props): ReactNode {
  return (
    <DialogButton
      kind="primary"
      label={log.confirmedAt ? '現場の状況を直す' : '現場の状況を伝える'}
      title="到着時の応急手当"
    >
      {(close) => <ConfirmationForm log={log} close={close} />}
    </DialogButton>
  );
}
