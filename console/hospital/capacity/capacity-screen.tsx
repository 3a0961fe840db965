import type { ReactNode } from 'react';
import type {
  BedKind,
  BedsReportInput,
  HospitalCapacityFragment,
} from '../../api/graph.generated.ts';
import type { Read } from '../../api/use-read.ts';
import { AvailabilityBadge } from '../../region/availability-badge.tsx';
import { Card, Page } from '../../ui/blocks.tsx';
import { NumberField } from '../../ui/fields.tsx';
import type { Values } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteForm } from '../../ui/writes.tsx';
import { BED_KINDS, DIVERSION_REASONS, extentOf } from '../../words/capacity.ts';
import { nearTime } from '../../words/near-time.ts';
import { useOwnHospital } from '../own-hospital.ts';
import styles from './capacity.module.css';
import { DiversionEnd, DivertButton, LiftButton } from './diversion.tsx';
import { Profile } from './profile.tsx';
import { Rota } from './rota.tsx';

type Capacity = HospitalCapacityFragment;

const KINDS = Object.keys(BED_KINDS) as BedKind[];
// Any count is newer than this, so a field left blank removes none.
const NEVER_COUNTED = '2000-01-01T00:00:00Z';

function Beds({ availability, beds }: Capacity): ReactNode {
  const countOf = (kind: BedKind): Capacity['beds'][number] | undefined =>
    beds.find((bed) => bed.kind === kind);
  // Every kind is sent, because an unchanged count is renewed too.
  const input = (values: Values): BedsReportInput => ({
    beds: KINDS.map((kind, index) => ({
      kind,
      free: values.number(`beds.${index}`),
      unlessNewerThan: values.isChanged(`beds.${index}`)
        ? null
        : (countOf(kind)?.reportedAt ?? NEVER_COUNTED),
    })),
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
            const count = countOf(kind);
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
