import type { ReactNode } from 'react';
import {
  HospitalOutcomeDocument,
  type Disposition,
  type OutcomeRecordInput,
  type Severity,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { DISPOSITIONS } from '../../guidance/words.ts';
import { Callout } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { Choice, TextField } from '../../ui/fields.tsx';
import type { Values } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteForm } from '../../ui/writes.tsx';
import { SEVERITIES } from '../../words/patient.ts';

interface Subject {
  patientId: string;
  number: string;
  isEntered: boolean;
}

function OutcomeForm({
  patientId,
  number,
  isEntered,
  close,
}: Subject & { close: () => void }): ReactNode {
  const read = useRead(HospitalOutcomeDocument, { id: patientId });
  // After 48 hours the earlier entry cannot be shown, and what is left blank then stays as it is.
  const shown = read.data?.patient?.outcome;
  const input = (values: Values): OutcomeRecordInput => ({
    patientId,
    ...values.changed((form) => ({
      diagnosis: form.text('diagnosis'),
      severity: form.text<Severity>('severity'),
      disposition: form.text<Disposition>('disposition'),
    })),
  });
  return (
    <Loaded read={read}>
      {({ patient }) => (
        <WriteForm
          mutation="outcomeRecord"
          input={input}
          submit="登録する"
          done={`${number} の転帰を登録しました`}
          onDone={close}
          beside={<Button onClick={close}>やめる</Button>}
        >
          {patient?.identity?.name && <strong>{patient.identity.name}</strong>}
          {patient && !patient.closedAt && (
            <Callout tone="warn">
              救急隊の引継ぎがまだ記録されていません。登録すると、この搬送は完了になります。
            </Callout>
          )}
          {!patient && isEntered && (
            <Callout>
              登録から48時間が過ぎたため、前回の内容は表示できません。直す項目だけ入力してください。
            </Callout>
          )}
          <TextField label="傷病名" name="diagnosis" defaultValue={shown?.diagnosis ?? ''} />
          <Choice
            label="傷病程度"
            name="severity"
            options={SEVERITIES}
            defaultValue={shown?.severity}
            required={!isEntered}
          />
          <Choice
            label="転帰"
            name="disposition"
            options={DISPOSITIONS}
            defaultValue={shown?.disposition}
          />
        </WriteForm>
      )}
    </Loaded>
  );
}

export function OutcomeButton(subject: Subject): ReactNode {
  return (
    <DialogButton
      label={subject.isEntered ? '転帰を訂正' : '転帰を入力'}
      title={`${subject.number} の転帰`}
    >
      {(close) => <OutcomeForm {...subject} close={close} />}
    </DialogButton>
  );
}
