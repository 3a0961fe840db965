import { useState, type ReactNode } from 'react';
import type { MissionTransport, UnlistedHospitalCondition } from '../api/graph.generated.ts';
import { Callout } from '../ui/blocks.tsx';
import type { Look } from '../ui/button.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { CheckField, Choice } from '../ui/fields.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { DepartmentField, NoteField } from './fields.tsx';
import { ConditionField, HospitalPicker, type PickedHospital } from './hospital-picker.tsx';
import { More, type OfMission } from './parts.tsx';
import { Chosen, PointPicker, type Point } from './point-picker.tsx';
import { TRANSPORTS } from './words.ts';

function HospitalForm({ mission, onDone }: OfMission & { onDone: () => void }): ReactNode {
  const isExcluded = mission.exclusions.length > 0;
  const [hospital, setHospital] = useState<PickedHospital>();
  const [point, setPoint] = useState<Point>();
  const [transport, setTransport] = useState<MissionTransport>(
    isExcluded || mission.abortReason ? 'ROAD' : 'AIR',
  );
  if (!hospital)
    return <HospitalPicker label="搬送先" plan={mission.plan?.key} onPick={setHospital} />;
  return (
    <WriteForm
      mutation="missionHospitalChoose"
      input={(values) => ({
        missionId: mission.id,
        hospitalId: hospital.id,
        transport,
        landingPointId: point?.id,
        condition: values.text<UnlistedHospitalCondition>('condition'),
        needsFireSupport: values.flag('needsFireSupport') || undefined,
        departmentId: values.text('departmentId'),
        note: values.text('note'),
      })}
      submit="この病院に決める"
      look={{ kind: 'strong', large: true, wide: true }}
      done="搬送先を決めました"
      onDone={onDone}
    >
      <Chosen label="搬送先" name={hospital.name} onClear={() => setHospital(undefined)} />
      {mission.patientCount > 1 && (
        <Callout tone="warn">
          登録中の{mission.patientCount}
          名とも、この病院が搬送先になります。別の病院へ行く傷病者は、先にこの事案から外してください。
        </Callout>
      )}
      <Choice<MissionTransport>
        label="搬送方法"
        name="transport"
        options={TRANSPORTS}
        value={transport}
        onChange={setTransport}
        hint={isExcluded && 'ヘリの搬送対象外の傷病者です。'}
      />
      {transport === 'AIR' && !hospital.listed && <ConditionField />}
      {transport === 'AIR' && (
        <More title="別の着陸場所・消防の支援">
          {point ? (
            <Chosen label="着陸場所" name={point.name} onClear={() => setPoint(undefined)} />
          ) : (
            <PointPicker near={hospital.position} onPick={setPoint} />
          )}
          <CheckField name="needsFireSupport" label="着陸場所で消防の支援が必要" />
          <DepartmentField label="支援する消防本部" blank="運航要領のとおり" />
        </More>
      )}
      <NoteField />
    </WriteForm>
  );
}

export function ChooseHospital({
  mission,
  label,
  ...look
}: OfMission & Look & { label: string }): ReactNode {
  return (
    <DialogButton {...look} label={label} title="搬送先を決める">
      {(close) => <HospitalForm mission={mission} onDone={close} />}
    </DialogButton>
  );
}
