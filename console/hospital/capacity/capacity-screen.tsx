import type { ReactNode } from 'react';
import type {
  BedKind,
  BedsReportInput,
  Capability,
  ClinicalDepartment,
  EmergencyLevel,
  HospitalCapacityFragment,
} from '../../api/graph.generated.ts';
import type { Read } from '../../api/use-read.ts';
import { AvailabilityBadge } from '../../region/availability-badge.tsx';
import { Card, Facts, Page } from '../../ui/blocks.tsx';
import { Choice, Choices, NumberField } from '../../ui/fields.tsx';
import type { Values } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteDialog, WriteForm } from '../../ui/writes.tsx';
import {
  BED_KINDS,
  DEPARTMENTS,
  DIVERSION_REASONS,
  EMERGENCY_LEVELS,
} from '../../words/capacity.ts';
import { nearTime } from '../../words/near-time.ts';
import { CAPABILITIES } from '../../words/patient.ts';
import { useOwnHospital } from '../own-hospital.ts';
import styles from './capacity.module.css';
import { DiversionEnd, DivertButton, extentOf, LiftButton } from './diversion.tsx';
import { Rota } from './rota.tsx';

type Capacity = HospitalCapacityFragment;

const KINDS = Object.keys(BED_KINDS) as BedKind[];

function Beds({ availability, beds }: Capacity): ReactNode {
  // Every kind is sent, so that a refusal's index is that of its field.
  const input = (values: Values): BedsReportInput => ({
    beds: KINDS.map((kind, index) => ({ kind, free: values.number(`beds.${index}`) })),
  });
  return (
    <Card title="空床" actions={<AvailabilityBadge availability={availability} />}>
      <p className="muted small">
        いま使えるベッドの数です。満床は
        0、ない病床は空欄にします。12時間たつと救急隊には「不明」と出るので、変わりがなくても勤務ごとに報告してください。
      </p>
      <WriteForm
        mutation="bedsReport"
        input={input}
        submit="この数で報告する"
        done="空床を報告しました"
      >
        <div className={styles.beds}>
          {KINDS.map((kind, index) => {
            const count = beds.find((bed) => bed.kind === kind);
            return (
              <NumberField
                // A count from another device replaces what was typed here.
                key={`${kind} ${count?.lastReported}`}
                label={BED_KINDS[kind]}
                name={`beds.${index}`}
                defaultValue={count?.lastReported}
                hint={
                  count
                    ? `${nearTime(count.reportedAt)} ${count.stale ? '期限切れ' : '報告'}`
                    : '報告なし'
                }
              />
            );
          })}
        </div>
      </WriteForm>
    </Card>
  );
}

function Diversions({ diversions }: Capacity): ReactNode {
  return (
    <Card title="受入停止" actions={<DivertButton label="停止を追加・延長" />}>
      {diversions.length === 0 && <p className="muted">停止している科はありません。</p>}
      {diversions.map((diversion) => (
        <div key={diversion.id} className="row spread">
          <div>
            <strong>{extentOf(diversion)}</strong> <DiversionEnd diversion={diversion} />
            <p className="muted small">
              {diversion.reason !== 'OTHER' && DIVERSION_REASONS[diversion.reason]} {diversion.note}
            </p>
          </div>
          <LiftButton diversion={diversion} />
        </div>
      ))}
    </Card>
  );
}

function listed<Value extends string>(
  values: readonly Value[] | null | undefined,
  words: Record<Value, string>,
): string {
  return values ? values.map((value) => words[value]).join('、') || 'なし' : '未登録';
}

function Profile({ profile }: Capacity): ReactNode {
  const change = (
    <WriteDialog
      broad
      label="診療体制を変更"
      title="診療体制"
      mutation="hospitalProfileSet"
      input={(values) => {
        // Nothing ticked would tell crews that the hospital can treat nobody.
        const unlessEmpty = <Value extends string>(name: string): Value[] | null =>
          values.flag(name) ? values.list<Value>(name) : null;
        return {
          emergencyLevel: values.text<EmergencyLevel>('emergencyLevel'),
          departments: unlessEmpty<ClinicalDepartment>('departments'),
          capabilities: unlessEmpty<Capability>('capabilities'),
        };
      }}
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

export function CapacityScreen({ read }: { read: Read<Capacity> }): ReactNode {
  const { area } = useOwnHospital();
  return (
    <Page title="空床・診療体制">
      <Loaded read={read}>
        {(capacity) => (
          <div className="columns">
            <Beds {...capacity} />
            <div className="stack">
              <Diversions {...capacity} />
              <Profile {...capacity} />
              {area && <Rota areaCode={area.code} />}
            </div>
          </div>
        )}
      </Loaded>
    </Page>
  );
}
