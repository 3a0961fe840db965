import { ClipboardPlus, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { Redirect, Route } from 'wouter';
import { useStore } from '../api/store.ts';
import { OutageAlert } from '../shell/connection.tsx';
import { Frame } from '../shell/frame.tsx';
import { useViewer } from '../shell/viewer.ts';
import { useAwake } from '../ui/use-awake.ts';
import { Alerts } from './alerts.tsx';
import { useKeptPhoneBook } from './device/phone-book.ts';
import { holdings } from './device/storage.ts';
import { UnsentAlerts } from './device/unsent.tsx';
import { useDevice } from './device/use-device.ts';
import { GuidanceLog, HeliRequest, Mission, MissionAlert } from './elsewhere.tsx';
import { NewPatient } from './form/new-patient.tsx';
import { choicesOf, useScenes } from './form/scenes.ts';
import { install, NewBuild } from './offline/install.tsx';
import { Correction } from './patient/correction.tsx';
import { GuidanceAlert } from './patient/guidance.tsx';
import { PatientScreen } from './patient/patient.tsx';
import { Patients, useOpenPatients } from './patient/patients.tsx';

install();

export default function Screens(): ReactNode {
  useDevice(useViewer().crew?.id ?? '');
  const scenes = useScenes();
  const current = useOpenPatients();
  useKeptPhoneBook(Boolean(current.data) && !current.error);
  const unsent = useStore(holdings).outbox.filter(({ kind }) => kind === 'registration');
  const count = (current.data?.length ?? 0) + unsent.length;
  useAwake(count > 0);
  return (
    <>
      <Frame
        menu={[
          { path: '/new', label: '新規登録', icon: ClipboardPlus },
          { path: '/patients', label: '傷病者', icon: Users, count },
        ]}
        banner={
          <>
            <UnsentAlerts />
            <OutageAlert of="messaging" />
            <OutageAlert of="heli" />
            <MissionAlert />
            {choicesOf(scenes).map(({ scene }) => (
              <GuidanceAlert key={scene.id} scene={scene} />
            ))}
            <NewBuild />
          </>
        }
        // A hospital may withdraw until the handover.
        rings={Boolean(current.data?.length)}
      >
        <Route path="/new/:step?">{({ step }) => <NewPatient scenes={scenes} step={step} />}</Route>
        <Route path="/patients">
          <Patients current={current} />
        </Route>
        {/* A phone may be updated while it shows this address of version 0.1.0. */}
        <Route path="/patients/unsent/:key">
          {({ key }) => <Redirect to={`/patients/${key}`} replace />}
        </Route>
        <Route path="/patients/:id/edit">{({ id }) => <Correction key={id} handle={id} />}</Route>
        <Route path="/patients/:id">
          {({ id }) => <PatientScreen handle={id} scenes={scenes} />}
        </Route>
        <Route path="/incidents/:id/heli">{({ id }) => <HeliRequest incidentId={id} />}</Route>
        <Route path="/missions/:id">{({ id }) => <Mission id={id} />}</Route>
        <Route path="/guidance/:id">{({ id }) => <GuidanceLog id={id} />}</Route>
      </Frame>
      <Alerts />
    </>
  );
}
