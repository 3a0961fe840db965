import { useState, type ReactNode } from 'react';
import {
  MissionTransferArrangeDocument,
  type UnlistedHospitalCondition,
} from '../api/graph.generated.ts';
import { useViewer } from '../shell/viewer.ts';
import { Callout } from '../ui/blocks.tsx';
import { CheckField, Choices, optionsOf } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { DepartmentField, NoteField } from './fields.tsx';
import {
  AircraftField,
  MunicipalityField,
  NO_AIRCRAFT,
  RequestWindow,
  useFleet,
  useLikeliest,
  type Aircraft,
} from './fleet.tsx';
import { ConditionField, HospitalPicker, type PickedHospital } from './hospital-picker.tsx';
import { More } from './parts.tsx';
import { Chosen, PointPicker, type Point } from './point-picker.tsx';
import { useOpened } from './request.tsx';

interface Props {
  onDone?: (missionId: string) => void;
}

function TransferForm({ fleet, onDone }: Props & { fleet: Aircraft[] }): ReactNode {
  const { hospital: own, organisation } = useViewer();
  const opened = useOpened(onDone);
  const [aircraftId, setAircraftId] = useState(useLikeliest(fleet)?.id);
  const [picked, setSender] = useState<PickedHospital>();
  const [receiver, setReceiver] = useState<PickedHospital>();
  const [point, setPoint] = useState<Point>();
  const [code, setCode] = useState('');
  const aircraft = fleet.find(({ id }) => id === aircraftId);
  const plan = aircraft?.plan;
  if (!aircraft || !plan) return <Callout tone="warn">{NO_AIRCRAFT}</Callout>;
  const sender = own ?? picked;
  return (
    <div className="stack">
      <AircraftField fleet={fleet} aircraft={aircraft} onChange={setAircraftId} />
      {!sender && <HospitalPicker label="搬送元の病院" plan={plan.key} onPick={setSender} />}
      {picked && <Chosen label="搬送元" name={picked.name} onClear={() => setSender(undefined)} />}
      {sender && !receiver && (
        <HospitalPicker
          label="搬送先の病院"
          plan={plan.key}
          except={sender.id}
          onPick={setReceiver}
        />
      )}
      {sender && receiver && (
        <WriteForm
          mutation={MissionTransferArrangeDocument}
          input={(values) => ({
            aircraftId,
            sendingHospitalId: sender.id,
            hospitalId: receiver.id,
            landingPointId: point?.id,
            municipalityCode: code || null,
            condition: values.text<UnlistedHospitalCondition>('condition'),
            departmentId: values.text('departmentId'),
            receivingDepartmentId: values.text('receivingDepartmentId'),
            senderNeedsFireSupport: values.flag('senderNeedsFireSupport') || undefined,
            needsFireSupport: values.flag('needsFireSupport') || undefined,
            exclusions: values.list('exclusions'),
            note: values.text('note'),
          })}
          submit="事前調整を始める"
          look={{ large: true, wide: true }}
          onDone={opened}
        >
          <Chosen label="搬送先" name={receiver.name} onClear={() => setReceiver(undefined)} />
          {!receiver.listed && <ConditionField />}
          {organisation?.kind !== 'FIRE_DEPARTMENT' && (
            <DepartmentField
              label="搬送元を管轄する消防本部"
              blank="指定しない"
              hint="両方の病院に許可済みのヘリポートがあり、消防の支援がいらないときは不要です。"
            />
          )}
          <MunicipalityField label="搬送元の市町村" plan={plan} value={code} onChange={setCode} />
          {code && <RequestWindow plan={plan.key} municipalityCode={code} />}
          <NoteField label="病状と搬送の理由" />
          <div>
            <More title="着陸場所・消防の支援">
              <CheckField name="senderNeedsFireSupport" label="搬送元で消防の支援が必要" />
              <CheckField name="needsFireSupport" label="搬送先で消防の支援が必要" />
              <DepartmentField
                label="搬送先を管轄する消防本部"
                name="receivingDepartmentId"
                blank="運航要領のとおり"
              />
              {point ? (
                <Chosen
                  label="搬送先の着陸場所"
                  name={point.name}
                  onClear={() => setPoint(undefined)}
                />
              ) : (
                <PointPicker near={receiver.position} onPick={setPoint} />
              )}
            </More>
            <More title="搬送対象外（感染症など）の確認">
              <Choices
                label="当てはまるもの"
                name="exclusions"
                options={optionsOf(plan.exclusions)}
                hint="ひとつでも当てはまると、ヘリでは搬送できません。"
              />
            </More>
          </div>
          <p className="small muted">
            まだ出動要請にはなりません。関係機関の了承がそろってから要請します。
          </p>
        </WriteForm>
      )}
    </div>
  );
}

/** The form that opens a transfer between hospitals for its agreements. */
export function TransferRequest({ onDone }: Props): ReactNode {
  return (
    <Loaded read={useFleet()} empty={NO_AIRCRAFT}>
      {(fleet) => <TransferForm fleet={fleet} onDone={onDone} />}
    </Loaded>
  );
}
