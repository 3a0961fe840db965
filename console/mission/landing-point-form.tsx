import { useState, type ReactNode } from 'react';
import type { LandingPointSaveInput, MissionKeptPointFragment } from '../api/graph.generated.ts';
import { CheckField, Choice, pairsOf, TextArea, TextField } from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { DepartmentField, PositionFields, positionIn } from './fields.tsx';
import { HospitalPicker } from './hospital-picker.tsx';
import { More } from './parts.tsx';
import { Chosen } from './point-picker.tsx';

const TEXTS = {
  name: '名称',
  nameKana: 'よみがな',
  address: '住所',
  municipalityCode: '市区町村コード（5桁）',
  managerName: '管理者',
  managerPhone: '管理者の電話番号',
  size: '広さ',
  category: '区分',
};
const FLAGS = {
  rooftop: '屋上にある',
  expressway: '高速道路上にある',
  licensed: '許可済みの場外離着陸場',
};
const WATERING = { true: '必要', false: '不要', unknown: '不明' };

function entered(values: Values): LandingPointSaveInput {
  const watering = values.text('needsWatering');
  return {
    ...Object.fromEntries(pairsOf(TEXTS).map(([name]) => [name, values.text(name)])),
    ...Object.fromEntries(pairsOf(FLAGS).map(([name]) => [name, values.flag(name)])),
    position: positionIn(values) ?? null,
    needsWatering: watering === 'unknown' ? null : watering === 'true',
    departmentId: values.text('departmentId'),
    note: values.text('note'),
  };
}

/** Adds a landing point, or corrects the one given. */
export function LandingPointForm({
  point,
  onDone,
}: {
  point?: MissionKeptPointFragment;
  onDone: () => void;
}): ReactNode {
  const [initialHospital] = useState(point?.hospital);
  const [hospital, setHospital] = useState(initialHospital);
  const input = (values: Values): LandingPointSaveInput => ({
    ...(point ? { landingPointId: point.id, ...values.changed(entered) } : entered(values)),
    ...(hospital?.id !== initialHospital?.id && { hospitalId: hospital?.id ?? null }),
  });
  return (
    <WriteForm
      mutation="landingPointSave"
      submit="保存する"
      done="保存しました"
      onDone={onDone}
      input={input}
    >
      <div className="fields">
        {pairsOf(TEXTS).map(([name, label]) => (
          <TextField
            key={name}
            label={label}
            name={name}
            required={name === 'name'}
            defaultValue={point?.[name] ?? ''}
          />
        ))}
      </div>
      <PositionFields of="場所" initial={point?.position} />
      <Choice
        label="散水"
        name="needsWatering"
        options={WATERING}
        defaultValue={`${point?.needsWatering ?? 'unknown'}`}
      />
      <div>
        {pairsOf(FLAGS).map(([name, label]) => (
          <CheckField key={name} label={label} name={name} defaultChecked={point?.[name]} />
        ))}
      </div>
      <DepartmentField
        label="管轄の消防本部"
        blank="運航要領のとおり"
        initial={point?.fireDepartment?.id}
      />
      {hospital ? (
        <Chosen
          label="この病院のヘリポート"
          name={hospital.name}
          onClear={() => setHospital(null)}
        />
      ) : (
        <More title="病院のヘリポートにする">
          <HospitalPicker label="病院" onPick={setHospital} />
        </More>
      )}
      <TextArea label="注意事項" name="note" defaultValue={point?.note ?? ''} />
    </WriteForm>
  );
}
