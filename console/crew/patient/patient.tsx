import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from '../../api/store.ts';
import { MissionQuestion } from '../../mission/patient-question.tsx';
import { PatientFacts } from '../../patient/patient-facts.tsx';
import { SheetLinks } from '../../patient/sheets.tsx';
import { Badge, Callout, Card, Facts, Page } from '../../ui/blocks.tsx';
import { classes } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { spokenDate } from '../../words/birth-date.ts';
import { SECOND } from '../../words/durations.ts';
import { PatientPhotos } from '../camera/patient-photos.tsx';
import styles from '../crew.module.css';
import { writesOf } from '../device/entries.ts';
import { holdings } from '../device/storage.ts';
import { Discard } from '../device/unsent.tsx';
import { listed } from '../form/particulars.tsx';
import type { Scenes } from '../form/scenes.ts';
import { CallLog } from './call-log.tsx';
import { CallResult } from './calls.tsx';
import { Candidates } from './candidates.tsx';
import { Heading } from './heading.tsx';
import { Incident } from './incident.tsx';
import { OutOfSight } from './out-of-sight.tsx';
import { Refusals } from './refusals.tsx';
import { Standing } from './standing.tsx';
import { PatientTimes } from './times.tsx';
import { Turns } from './turns.tsx';
import { usePatient, type Case } from './use-patient.ts';
import { PatientVitals } from './vitals.tsx';

// The second half of a slow double tap on the button that registered must land on nothing.
const UNTOUCHABLE_FOR = 1.2 * SECOND;

function Record({ shown: { patient, source, entries } }: { shown: Case }): ReactNode {
  const { id, identity, areas, askedHospitals } = patient;
  const isCorrected = writesOf(entries, id).some(({ mutation }) => mutation === 'patientUpdate');
  const isWhole = source === 'hub' || source === 'registration';
  return (
    <Card title="登録内容" actions={isCorrected && <Badge tone="warn">未送信</Badge>}>
      <Facts
        of={{
          氏名: listed(identity?.name, identity?.nameKana) || (isWhole && '未入力'),
          生年月日: identity?.birthDate && spokenDate(identity.birthDate),
          知らせる先: listed(
            ...[...(areas ?? []), ...(askedHospitals ?? [])].map(({ name }) => name),
          ),
        }}
      />
      <PatientFacts patient={patient} />
      {source === 'hub' && (
        <div className={styles.pair}>
          <SheetLinks patientId={id} />
        </div>
      )}
    </Card>
  );
}

/** One screen whether or not the hub has the patient, so that the signal's return closes nothing. */
function Screen({ handle, scenes }: { handle: string; scenes: Scenes }): ReactNode {
  const { id, read, shown } = usePatient(handle);
  const [isUntouchable, setUntouchable] = useState(Boolean(shown?.registration));
  useEffect(() => {
    const timer = setTimeout(() => setUntouchable(false), UNTOUCHABLE_FOR);
    return () => clearTimeout(timer);
  }, []);
  const refusals = <Refusals {...{ id, shown, scenes }} />;
  if (!shown)
    return (
      <Page title="患者番号" narrow className={styles.patient}>
        <Loaded read={read}>{() => <OutOfSight />}</Loaded>
        {refusals}
      </Page>
    );
  const { patient, source, registration, isStuck } = shown;
  const { error } = read;
  return (
    <Page
      title="患者番号"
      narrow
      className={classes(styles.patient, isUntouchable && styles.untouchable)}
    >
      <Heading shown={shown} />
      {refusals}
      {error && source !== 'hub' && (
        <Callout tone="warn">
          氏名などの登録内容と病院の回答は、つながると表示します。記録は続けられ、あとで自動で送ります。
        </Callout>
      )}
      {error && source === 'hub' && error.code !== 'UNREACHABLE' && (
        <Callout tone="warn">一部の情報を表示できません。{error.message}</Callout>
      )}
      {(source !== 'number' || patient.status !== 'COORDINATING') && <Standing shown={shown} />}
      <PatientTimes shown={shown} />
      {source === 'hub' && <MissionQuestion patientId={id} />}
      {patient.status === 'COORDINATING' && <Candidates shown={shown} />}
      <PatientVitals shown={shown} />
      <PatientPhotos shown={shown} />
      <Record shown={shown} />
      <CallLog shown={shown} />
      <Incident shown={shown} scenes={scenes} />
      <Turns shown={shown} />
      {registration && isStuck && !registration.problems && (
        <Discard entry={registration} label="登録を送らずに消す" />
      )}
      <CallResult patient={patient} />
    </Page>
  );
}

/** `handle` is the patient's id or their registration's key. Both show the one screen. */
export function PatientScreen({ handle, scenes }: { handle: string; scenes: Scenes }): ReactNode {
  const key = useStore(holdings).sent.find(({ id }) => id === handle)?.key ?? handle;
  return <Screen key={key} handle={handle} scenes={scenes} />;
}
