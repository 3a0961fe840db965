import { Phone } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import type { DeclineReason, EnquiryResult } from '../../api/graph.generated.ts';
import { useStore } from '../../api/store.ts';
import { Button, LinkButton, type Look } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { isAhead } from '../../vitals/future.ts';
import { DECLINE_REASONS } from '../../words/patient.ts';
import { telAddress } from '../../words/phone.ts';
import { clockTime } from '../../words/time.ts';
import { instantAt } from '../../words/typed-time.ts';
import styles from '../crew.module.css';
import { destinationWrite, placeInput, type Place } from '../device/entries.ts';
import { idOf, type Holdings } from '../device/holdings.ts';
import { writeSoon } from '../device/outbox.ts';
import { change, holdings } from '../device/storage.ts';
import type { PatientView } from './view.ts';
import { whoIs } from './who.ts';

export const CALL_AHEAD = '未来の時刻です。電話をかけた時刻を入力してください。';

/** Asks for a call's result. The question is kept, as the browser may be closed during the call. */
export function beginCall(patient: string, { id, name, phone }: Place, isUndialled = false): void {
  const call = { hospital: { id, name, phone }, at: now().toISOString(), isUndialled };
  void change((held) => ({ ...held, call: { ...call, patient: idOf(held, patient) } }));
}

/** Dials a hospital, and with `about` then asks what it said of that patient. */
export function CallButton({
  hospital,
  about: patient,
  ...look
}: Look & { hospital: Place; about?: string }): ReactNode {
  const { name, phone } = hospital;
  const begin = (): void => void (patient && beginCall(patient, hospital, !phone));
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

function Result({
  patient,
  call: { hospital, at, isUndialled },
}: {
  patient: PatientView;
  call: NonNullable<Holdings['call']>;
}): ReactNode {
  const [clock, setClock] = useState(clockTime(at));
  const startedAt = clock && clock !== clockTime(at) ? instantAt(clock, at) : at;
  const isFaulty = isAhead(startedAt, now());
  const close = (): void => void change((held) => ({ ...held, call: undefined }));
  function log(result: EnquiryResult, reason?: DeclineReason, goes = false): void {
    if (isFaulty) return;
    // Only a call that this phone has just made is known to have ended now.
    const isLive = !isUndialled && startedAt === at;
    const endedAt = isLive ? new Date(Math.max(+now(), Date.parse(at))).toISOString() : undefined;
    const input = { ...placeInput(hospital), startedAt, endedAt, result, reason };
    const label = `${hospital.name}への電話の記録`;
    writeSoon(patient.id, { mutation: 'enquiryLog', input, hospital, label });
    if (goes) writeSoon(patient.id, destinationWrite(hospital, endedAt ?? startedAt, false));
    close();
  }
  return (
    <Dialog title="電話の結果" onClose={close}>
      <p>
        <strong>{hospital.name}</strong>
        {patient.number && !isUndialled && 'に患者番号を伝えてください。'}
      </p>
      {patient.number && <p className={styles.number}>{patient.number}</p>}
      <p>{whoIs({ ...patient, number: '' })}</p>
      <TextField
        label="かけた時刻"
        type="time"
        value={clock}
        problem={isFaulty ? CALL_AHEAD : undefined}
        onChange={({ target }) => setClock(target.value)}
      />
      {patient.status === 'COORDINATING' && (
        <Button kind="go" large onClick={() => log('ACCEPTED', undefined, true)}>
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
          <Button key={reason} kind="wary" onClick={() => log('DECLINED', reason as DeclineReason)}>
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

/** Waits on the screen when the crew comes back from a call, with the number to read out. */
export function CallResult({ patient }: { patient: PatientView }): ReactNode {
  const { call } = useStore(holdings);
  return call?.patient === patient.id && <Result key={call.at} patient={patient} call={call} />;
}
