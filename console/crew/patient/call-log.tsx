import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import { differing } from '../../api/differing.ts';
import type { DeclineReason, EnquiryResult } from '../../api/graph.generated.ts';
import type { Problem } from '../../api/http.ts';
import { Badge, Card } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog, DialogButton } from '../../ui/dialog.tsx';
import { Choice, TextField } from '../../ui/fields.tsx';
import { Form, type Values } from '../../ui/form.tsx';
import { isAhead } from '../../vitals/future.ts';
import { DECLINE_REASONS, ENQUIRY_RESULTS } from '../../words/patient.ts';
import { clockTime } from '../../words/time.ts';
import { instantAt } from '../../words/typed-time.ts';
import styles from '../crew.module.css';
import { targetOf, type Place, type Write } from '../device/entries.ts';
import { writeSoon } from '../device/outbox.ts';
import { HospitalSearch } from '../hospital-search.tsx';
import { beginCall, CALL_AHEAD } from './calls.tsx';
import type { Case } from './use-patient.ts';
import { placeOfCall, type Call } from './view.ts';

export type CallFacts = Pick<Call, 'startedAt' | 'endedAt' | 'result' | 'reason'>;

/** A call that moves to another time keeps its length. */
function retimed({ startedAt, endedAt }: CallFacts, clock: string): Partial<CallFacts> {
  if (clock === clockTime(startedAt)) return {};
  const start = instantAt(clock, isAhead(startedAt, now()) ? now().toISOString() : startedAt);
  const end = Date.parse(start) + Date.parse(endedAt ?? '') - Date.parse(startedAt);
  return { startedAt: start, endedAt: end <= +now() ? new Date(end).toISOString() : null };
}

export function CallForm({
  of,
  beside,
  onSave,
}: {
  of: CallFacts;
  beside?: ReactNode;
  onSave: (changes: Partial<CallFacts>) => void;
}): ReactNode {
  const [problems, setProblems] = useState<Problem[]>([]);
  function save(values: Values): void {
    const result = values.text<EnquiryResult>('result');
    const reason = result === 'DECLINED' ? values.text<DeclineReason>('reason') : null;
    const call = { ...of, ...retimed(of, values.given('startedAt')), result, reason };
    if (isAhead(call.startedAt, now())) setProblems([{ code: 'INVALID', message: CALL_AHEAD }]);
    else onSave(differing(of, call));
  }
  return (
    <Form progress={{ pending: false, problems }} submit="保存する" onSubmit={save} beside={beside}>
      <TextField
        label="かけた時刻"
        name="startedAt"
        type="time"
        required
        defaultValue={clockTime(of.startedAt)}
      />
      <Choice label="結果" name="result" options={ENQUIRY_RESULTS} defaultValue={of.result} />
      <Choice
        label="受入不可の理由"
        name="reason"
        options={DECLINE_REASONS}
        defaultValue={of.reason}
      />
    </Form>
  );
}

function AddCall({ patientId }: { patientId: string }): ReactNode {
  return (
    <DialogButton label="電話を記録" title="どの病院に電話しましたか">
      {(close) => {
        const choose = (hospital: Place, label: string): ReactNode => (
          <Button
            onClick={() => {
              close();
              beginCall(patientId, hospital, true);
            }}
          >
            {label}
          </Button>
        );
        return (
          <HospitalSearch
            actions={(hospital) => choose(hospital, '選ぶ')}
            unlisted={(name) => choose({ name }, `一覧にない「${name}」への電話`)}
          />
        );
      }}
    </DialogButton>
  );
}

export function CallLog({ shown: { patient, entries } }: { shown: Case }): ReactNode {
  // Held here, because a call's line is drawn anew when the hub gives it an id.
  const [open, setOpen] = useState<Call>();
  const unsent = entries.flatMap((entry) => [entry.key, targetOf(entry)]);
  function finish(write: Write): void {
    writeSoon(patient.id, write);
    setOpen(undefined);
  }
  const about = open && `${placeOfCall(open).name}への電話の記録`;
  return (
    <Card title="電話の記録" actions={<AddCall patientId={patient.id} />}>
      <ul className={`bare ${styles.lines}`}>
        {patient.enquiries.map((call) => (
          <li key={call.id}>
            <span>
              {placeOfCall(call).name}{' '}
              {unsent.includes(call.id) && <Badge tone="warn">未送信</Badge>}
              <span className={`small muted ${styles.under}`}>
                {clockTime(call.startedAt)} {call.result && ENQUIRY_RESULTS[call.result]}{' '}
                {call.reason && DECLINE_REASONS[call.reason]}
              </span>
            </span>
            <Button aria-haspopup="dialog" onClick={() => setOpen(call)}>
              直す
            </Button>
          </li>
        ))}
      </ul>
      {open && (
        <Dialog title="電話の記録を直す" onClose={() => setOpen(undefined)}>
          <p className={styles.lead}>{placeOfCall(open).name}</p>
          <CallForm
            of={open}
            onSave={(changes) =>
              finish({
                mutation: 'enquiryUpdate',
                input: { enquiryId: open.id, ...changes },
                label: `${about}の修正`,
              })
            }
            beside={
              <Button
                kind="wary"
                onClick={() =>
                  finish({
                    mutation: 'enquiryDelete',
                    input: { enquiryId: open.id },
                    label: `${about}の削除`,
                  })
                }
              >
                この記録を消す
              </Button>
            }
          />
        </Dialog>
      )}
    </Card>
  );
}
