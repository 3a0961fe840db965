import { Phone } from 'lucide-react';
import type { ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import type * as Graph from '../../api/graph.generated.ts';
import { useStore } from '../../api/store.ts';
import { Card } from '../../ui/blocks.tsx';
import { Button, LinkButton, type Look } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Choice } from '../../ui/fields.tsx';
import { WriteButton, WriteDialog } from '../../ui/writes.tsx';
import { DECLINE_REASONS } from '../../words/patient.ts';
import { telAddress } from '../../words/phone.ts';
import { clockTime } from '../../words/time.ts';
import styles from '../crew.module.css';
import { writeSoon } from '../device/outbox.ts';
import { change, holdings } from '../device/storage.ts';

export const RESULTS: Record<Graph.EnquiryResult, string> = {
  ACCEPTED: '受入可',
  DECLINED: '受入不可',
  NO_ANSWER: '応答なし',
};

/** Dials a hospital. An enquiry about a patient is kept, as the browser may be closed during the call. */
export function CallButton({
  hospital: { id, name, phone },
  about: patient,
  ...look
}: Look & { hospital: Graph.CrewHospitalFragment; about?: string }): ReactNode {
  function begin(): void {
    const at = now().toISOString();
    if (patient)
      void change((held) => ({ ...held, call: { patient, hospital: { id, name }, at } }));
  }
  if (!phone)
    return (
      patient && (
        <Button className={look.className} onClick={begin}>
          電話の結果
        </Button>
      )
    );

  return (
    <LinkButton {...look} href={telAddress(phone)} aria-label={`${name}に電話`} onClick={begin}>
      <Phone />
      電話
    </LinkButton>
  );
}

/** Waits on the screen when the crew comes back from a call, with the number to read out. */
export function CallResult({ patient }: { patient: Graph.CrewPatientFragment }): ReactNode {
  const { call } = useStore(holdings);
  if (call?.patient !== patient.id) return null;
  const { id: hospitalId, name } = call.hospital;
  const close = (): void => void change((held) => ({ ...held, call: undefined }));
  const log = (result: Graph.EnquiryResult, reason?: Graph.DeclineReason): void => {
    const endedAt = new Date(Math.max(+now(), Date.parse(call.at))).toISOString();
    const input = { hospitalId, startedAt: call.at, endedAt, result, reason };
    writeSoon(patient.id, { mutation: 'enquiryLog', input, label: `${name}への電話の記録` });
    close();
  };
  function go(): void {
    log('ACCEPTED');
    const label = `搬送先（${name}）の記録`;
    writeSoon(patient.id, { mutation: 'patientDestinationRecord', input: { hospitalId }, label });
  }
  return (
    <Dialog title="電話の結果" onClose={close}>
      <p>
        <strong>{name}</strong>に患者番号を伝えてください。
      </p>
      <p className={styles.number}>{patient.number}</p>
      {patient.status === 'COORDINATING' && (
        <Button kind="go" large onClick={go}>
          受入可・ここへ搬送する
        </Button>
      )}
      <div className={styles.pair}>
        <Button onClick={() => log('ACCEPTED')}>受入可（記録だけ）</Button>
        <Button onClick={() => log('NO_ANSWER')}>応答なし</Button>
      </div>
      <h3>受入不可のとき</h3>
      <div className={styles.pair}>
        {Object.entries(DECLINE_REASONS).map(([reason, label]) => (
          <Button
            key={reason}
            kind="wary"
            onClick={() => log('DECLINED', reason as Graph.DeclineReason)}
          >
            {label.replace(/（.*/, '')}
          </Button>
        ))}
        <Button kind="quiet" onClick={close}>
          かけなかった
        </Button>
      </div>
    </Dialog>
  );
}

export function Calls({ patient }: { patient: Graph.CrewPatientFragment }): ReactNode {
  if (patient.enquiries.length === 0) return null;
  return (
    <Card title="電話の記録">
      <ul className={`bare ${styles.lines}`}>
        {patient.enquiries.map(({ id, hospital, unlistedHospital, startedAt, result, reason }) => {
          const call = { patientId: patient.id, enquiryId: id };
          return (
            <li key={id}>
              <span>
                {hospital?.name ?? unlistedHospital}
                <span className={`small muted ${styles.under}`}>
                  {clockTime(startedAt)} {result && RESULTS[result]}{' '}
                  {reason && DECLINE_REASONS[reason]}
                </span>
              </span>
              <WriteDialog
                label="直す"
                title="電話の記録を直す"
                mutation="enquiryUpdate"
                input={(values) => ({
                  ...call,
                  result: values.text<Graph.EnquiryResult>('result'),
                  reason:
                    values.text('result') === 'DECLINED'
                      ? values.text<Graph.DeclineReason>('reason')
                      : null,
                })}
                submit="保存する"
                beside={
                  <WriteButton kind="wary" mutation="enquiryDelete" input={call}>
                    この記録を消す
                  </WriteButton>
                }
              >
                <Choice label="結果" name="result" options={RESULTS} defaultValue={result} />
                <Choice
                  label="受入不可の理由"
                  name="reason"
                  options={DECLINE_REASONS}
                  defaultValue={reason}
                />
              </WriteDialog>
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
