import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { now } from '../../api/clock.ts';
import { CrewPatientDocument, type CrewPatientFragment } from '../../api/graph.generated.ts';
import type { Problem } from '../../api/http.ts';
import { useRead } from '../../api/use-read.ts';
import { useWrite } from '../../api/use-write.ts';
import { Page } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Form } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { toast } from '../../ui/toasts.tsx';
import { isoDate } from '../../words/time.ts';
import styles from '../crew.module.css';
import { correctionOf, readDetails, type Details } from '../form/details.ts';
import { Condition, Person } from '../form/essentials.tsx';
import { useGps } from '../form/gps.tsx';
import { Particulars } from '../form/particulars.tsx';
import { OutOfSight } from './patient.tsx';

function detailsOf(patient: CrewPatientFragment): Details {
  const { identity, age, ageIsEstimated, areas, askedHospitals } = patient;
  return {
    ...patient,
    name: identity?.name,
    nameKana: identity?.nameKana,
    birth: identity?.birthDate?.replaceAll('-', ''),
    estimatedAge: ageIsEstimated ? age?.toString() : null,
    areas: areas ?? [],
    askedHospitals: askedHospitals ?? [],
  };
}

function CorrectionForm({ patient }: { patient: CrewPatientFragment }): ReactNode {
  const [before] = useState(() => detailsOf(patient));
  const [details, setDetails] = useState(before);
  const [faults, setFaults] = useState<readonly Problem[]>([]);
  const write = useWrite('patientUpdate');
  const gps = useGps();
  const [, navigate] = useLocation();
  const back = `/patients/${patient.id}`;

  async function save(): Promise<void> {
    const today = isoDate(now());
    const { input, problems } = readDetails(details, today);
    setFaults(problems);
    if (problems.length > 0) return;
    const changes = correctionOf(readDetails(before, today).input, input);
    if (!(await write.run({ patientId: patient.id, ...changes }))) return;
    toast('保存しました');
    navigate(back, { replace: true });
  }
  const problems = faults.length > 0 ? faults : write.problems;
  const editing = {
    details,
    set: (changes: Partial<Details>) => setDetails({ ...details, ...changes }),
  };
  return (
    <Form
      progress={{ pending: write.pending, problems }}
      submit="保存する"
      look={{ large: true }}
      onSubmit={save}
      beside={<LinkButton href={back}>やめる</LinkButton>}
    >
      <p className={styles.lead}>{patient.number}</p>
      <Condition {...editing} />
      <Person {...editing} />
      <Particulars
        {...editing}
        problems={problems}
        gps={gps}
        withoutPosition="位置は未記録です。"
      />
    </Form>
  );
}

export function Correction({ id }: { id: string }): ReactNode {
  return (
    <Page title="登録内容の追加・修正" narrow className={styles.form}>
      <Loaded read={useRead(CrewPatientDocument, { id })}>
        {({ patient }) => (patient ? <CorrectionForm patient={patient} /> : <OutOfSight />)}
      </Loaded>
    </Page>
  );
}
