import type { ReactNode } from 'react';
import type {
  Capability,
  ClinicalDepartment,
  EmergencyLevel,
  HospitalCapacityFragment,
  HospitalProfileSetInput,
} from '../../api/graph.generated.ts';
import { Card, Facts } from '../../ui/blocks.tsx';
import { Choice, Choices } from '../../ui/fields.tsx';
import type { Values } from '../../ui/form.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { DEPARTMENTS, EMERGENCY_LEVELS } from '../../words/capacity.ts';
import { nearTime } from '../../words/near-time.ts';
import { CAPABILITIES } from '../../words/patient.ts';

function listed<Value extends string>(
  values: readonly Value[] | null | undefined,
  words: Record<Value, string>,
): string {
  return values ? values.map((value) => words[value]).join('、') || 'なし' : '未登録';
}

function profileOf(values: Values): HospitalProfileSetInput {
  // Nothing ticked would tell crews that the hospital can treat nobody.
  const unlessEmpty = <Value extends string>(name: string): Value[] | null =>
    values.flag(name) ? values.list<Value>(name) : null;
  return {
    emergencyLevel: values.text<EmergencyLevel>('emergencyLevel'),
    departments: unlessEmpty<ClinicalDepartment>('departments'),
    capabilities: unlessEmpty<Capability>('capabilities'),
  };
}

export function Profile({ profile }: HospitalCapacityFragment): ReactNode {
  const change = (
    <WriteDialog
      broad
      label="診療体制を変更"
      title="診療体制"
      mutation="hospitalProfileSet"
      input={(values) => values.changed(profileOf)}
      submit="保存する"
      done="診療体制を保存しました"
    >
      <Choice
        label="救急医療体制"
        name="emergencyLevel"
        options={EMERGENCY_LEVELS}
        defaultValue={profile?.emergencyLevel}
      />
      <Choices
        label="対応できる救急"
        name="capabilities"
        options={CAPABILITIES}
        defaultValue={profile?.capabilities ?? []}
      />
      <Choices
        label="救急を受ける診療科"
        name="departments"
        options={DEPARTMENTS}
        defaultValue={profile?.departments ?? []}
      />
    </WriteDialog>
  );
  return (
    <Card title="診療体制" actions={change}>
      <Facts
        of={{
          救急医療体制: profile?.emergencyLevel
            ? EMERGENCY_LEVELS[profile.emergencyLevel]
            : '未登録',
          対応できる救急: listed(profile?.capabilities, CAPABILITIES),
          診療科: listed(profile?.departments, DEPARTMENTS),
          最終更新: profile && nearTime(profile.reportedAt),
        }}
      />
    </Card>
  );
}
