import { useState, type ReactNode } from 'react';
import type { MissionTransport, UnlistedHospitalCondition } from '../api/graph.generated.ts';
import { Callout } from '../ui/blocks.tsx';
import type { Look } from '../ui/button.tsx';
import { CheckField, Choice } from '../ui/fields.tsx';
import { DepartmentField } from './fields.tsx';
import { ConditionField, HospitalPicker, type PickedHospital } from './hospital-picker.tsx';
import { KeptDialogButton } from './kept-dialog.tsx';
import { More, type OfMission } from './parts.tsx';
import { Chosen, PointPicker, type Point } from './point-picker.tsx';
import { stepDraft, StepForm } from './step-form.tsx';
import { TRANSPORTS } from './words.ts';

function HospitalForm({ mission, onDone }: OfMission & { onDone: () => void }): ReactNode {
  const isExcluded = mission.exclusions.length > 0;
  // The form warns of a choice that somebody else has made since the dialog was opened.
  const [opened] = useState(mission);
  const [hospital, setHospital] = useState<PickedHospital>();
  const [point, setPoint] = useState<Point>();
  const [transport, setTransport] = useState<MissionTransport>(
    isExcluded || mission.abortReason ? 'ROAD' : 'AIR',
  );
  if (!hospital)
    return <HospitalPicker label="搬送先" plan={mission.plan?.key} onPick={setHospital} />;
  return (
    <StepForm
      mission={opened}
      step="CHOOSE_HOSPITAL"
      mutation="missionHospitalChoose"
      input={(values) => ({
        hospitalId: hospital.id,
        transport,
        landingPointId: point?.id,
        condition: values.text<UnlistedHospitalCondition>('condition'),
        needsFireSupport: values.flag('needsFireSupport') || undefined,
        departmentId: values.text('departmentId'),
      })}
      submit="この病院に決める"
      look={{ kind: 'strong', large: true, wide: true }}
      done="搬送先を決めました"
      onDone={onDone}
    >
      <Chosen label="搬送先" name={hospital.name} onClear={() => setHospital(undefined)} />
      {mission.patientChoiceDue && (
        <Callout tone="warn">
          ヘリに引き継ぐ傷病者の確認が済んでいません。登録中の傷病者が合っているか、先に確かめてください。
        </Callout>
      )}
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
    </StepForm>
  );
}

export function ChooseHospital({
  mission,
  label,
  ...look
}: OfMission & Look & { label: string }): ReactNode {
  return (
    <KeptDialogButton
      {...look}
      label={label}
      title="搬送先を決める"
      draft={stepDraft(mission, 'CHOOSE_HOSPITAL')}
    >
      {(close) => <HospitalForm mission={mission} onDone={close} />}
    </KeptDialogButton>
  );
}
