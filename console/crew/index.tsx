import { ClipboardPlus, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { Route } from 'wouter';
import { useStore } from '../api/store.ts';
import { Outage } from '../shell/connection.tsx';
import { Frame } from '../shell/frame.tsx';
import { useViewer } from '../shell/viewer.ts';
import { useAwake } from '../ui/use-awake.ts';
import { Alerts } from './alerts.tsx';
import { holdings } from './device/storage.ts';
import { UnsentBanner } from './device/unsent.tsx';
import { useDevice } from './device/use-device.ts';
import { GuidanceLog, HeliRequest, Mission, MissionBanner } from './elsewhere.tsx';
import { NewPatient } from './form/new-patient.tsx';
import { useScenes } from './form/scenes.ts';
import { UnsentPatient } from './form/unsent-patient.tsx';
import { install, NewBuild } from './offline/install.tsx';
import { Correction } from './patient/correction.tsx';
import { PatientScreen } from './patient/patient.tsx';
import { Patients, usePatients } from './patient/patients.tsx';

install();

export default function Screens(): ReactNode {
  useDevice(useViewer().crew?.id ?? '');
  const scenes = useScenes();
  const current = usePatients(true);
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
            <UnsentBanner />
            <Outage of="messaging" />
            <Outage of="heli" />
            <MissionBanner />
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
        <Route path="/patients/unsent/:key">
          {({ key }) => <UnsentPatient of={key} scenes={scenes} />}
        </Route>
        <Route path="/patients/:id/edit">{({ id }) => <Correction id={id} />}</Route>
        <Route path="/patients/:id">{({ id }) => <PatientScreen key={id} id={id} />}</Route>
        <Route path="/incidents/:id/heli">{({ id }) => <HeliRequest incidentId={id} />}</Route>
        <Route path="/missions/:id">{({ id }) => <Mission id={id} />}</Route>
        <Route path="/guidance/:id">{({ id }) => <GuidanceLog id={id} />}</Route>
      </Frame>
      <Alerts />
    </>
  );
}
