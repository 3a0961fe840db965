import type { ReactNode } from 'react';
import type { AdminHospitalFragment, HospitalCreateInput } from '../../api/graph.generated.ts';
import { useAreas } from '../../region/use-areas.ts';
import { CheckField, NumberField, pairsOf, SelectField, TextField } from '../../ui/fields.tsx';
import type { Values } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { areaOptions } from '../region/area-names.ts';

export const TEXTS = {
  nameKana: 'フリガナ',
  address: '所在地',
  phone: '電話番号',
  email: 'メールアドレス',
  institutionCode: '保険医療機関番号（10桁）',
  nationalListId: '医療情報ネットの ID',
  emisCode: 'EMIS の機関コード',
} as const;

export const DESIGNATIONS = {
  isCriticalCareCentre: '救命救急センター',
  isDisasterBase: '災害拠点病院',
  hasDmat: 'DMAT あり',
} as const;

export function hospitalOf(values: Values): HospitalCreateInput {
  const [latitude, longitude] = ['latitude', 'longitude'].map((axis) =>
    values.number(`position.${axis}`),
  );
  // A designation that nobody has stated stays unknown until it is ticked.
  const changed = pairsOf(DESIGNATIONS).filter(([name]) => values.isChanged(name));
  return {
    ...Object.fromEntries(pairsOf(TEXTS).map(([name]) => [name, values.text(name)])),
    ...Object.fromEntries(changed.map(([name]) => [name, values.flag(name)])),
    name: values.given('name'),
    areaCode: values.text('areaCode'),
    // With one of the two missing, the hub says which.
    position: latitude || longitude ? { latitude: latitude ?? 0, longitude: longitude ?? 0 } : null,
  };
}

export function HospitalFields({ of }: { of?: AdminHospitalFragment }): ReactNode {
  return (
    <Loaded read={useAreas()}>
      {(areas) => (
        <>
          <div className="columns">
            <TextField label="名称" name="name" required defaultValue={of?.name} />
            <SelectField
              label="医療圏"
              name="areaCode"
              blank="未設定"
              hint="この医療圏の傷病者が表示されます"
              options={areaOptions(areas)}
              defaultValue={of?.area?.code}
            />
            {pairsOf(TEXTS).map(([name, label]) => (
              <TextField key={name} label={label} name={name} defaultValue={of?.[name] ?? ''} />
            ))}
            <div className="fields">
              <NumberField
                decimal
                label="緯度"
                name="position.latitude"
                defaultValue={of?.position?.latitude}
              />
              <NumberField
                decimal
                label="経度"
                name="position.longitude"
                defaultValue={of?.position?.longitude}
              />
            </div>
          </div>
          <div className="row">
            {pairsOf(DESIGNATIONS).map(([name, label]) => (
              <CheckField
                key={name}
                label={label}
                name={name}
                defaultChecked={of?.[name] ?? false}
              />
            ))}
          </div>
        </>
      )}
    </Loaded>
  );
}
