import type { ReactNode } from 'react';
import { MissionDepartmentsDocument, type PositionInput } from '../api/graph.generated.ts';
import { usePages, type Pages } from '../api/use-pages.ts';
import { NumberField, SelectField, TextArea, TextField } from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { useDrafted } from './draft.tsx';

export function NoteField({
  label = 'メモ',
  required,
}: {
  label?: string;
  required?: boolean;
}): ReactNode {
  return (
    <TextArea
      label={label}
      {...useDrafted('note')}
      required={required}
      maxLength={1000}
      hint="関係する全機関が読みます。傷病者の氏名は書かないでください。"
    />
  );
}

export function LateTimeField({
  name = 'at',
  label = '実際の時刻',
}: {
  name?: string;
  label?: string;
}): ReactNode {
  return (
    <TextField
      type="datetime-local"
      label={label}
      {...useDrafted(name)}
      hint="空欄なら、今の時刻で記録します。"
    />
  );
}

export function PositionFields({
  of,
  required,
  initial,
}: {
  of: string;
  required?: boolean;
  initial?: PositionInput | null;
}): ReactNode {
  return (
    <div className="fields">
      <NumberField
        decimal
        label={`${of}の北緯`}
        name="position.latitude"
        placeholder="35.4281"
        defaultValue={initial?.latitude}
        required={required}
      />
      <NumberField
        decimal
        label={`${of}の東経`}
        name="position.longitude"
        placeholder="133.3310"
        defaultValue={initial?.longitude}
        required={required}
      />
    </div>
  );
}

/** Half a position is sent as it is, so that the hub refuses it and it is not silently dropped. */
export function positionIn(values: Values): PositionInput | undefined {
  const [latitude, longitude] = [
    values.number('position.latitude'),
    values.number('position.longitude'),
  ];
  if (latitude === null && longitude === null) return undefined;
  return { latitude: latitude ?? 0, longitude: longitude ?? 0 };
}

export function useDepartments(): Pages<{ id: string; name: string }> {
  return usePages(MissionDepartmentsDocument, {}, ({ organisations }) => organisations, {
    all: true,
  });
}

export function DepartmentField({
  label,
  name = 'departmentId',
  blank,
  hint,
  initial,
}: {
  label: string;
  name?: string;
  blank: string;
  hint?: string;
  initial?: string;
}): ReactNode {
  return (
    <Loaded read={useDepartments()}>
      {(departments) => (
        <SelectField
          {...{ label, name, blank, hint }}
          defaultValue={initial}
          options={departments.map((each) => [each.id, each.name] as const)}
        />
      )}
    </Loaded>
  );
}
