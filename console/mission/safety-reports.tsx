import type { ReactNode } from 'react';
import { Link } from 'wouter';
import {
  MissionSafetyReportsDocument,
  type HeliSafetyCategory,
  type HeliSafetyKind,
} from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { Badge, Card, Facts } from '../ui/blocks.tsx';
import { Choice, TextArea } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { fullTime } from '../words/time.ts';
import { useDrafted } from './draft.tsx';
import { LateTimeField } from './fields.tsx';
import { KeptWriteDialog } from './kept-dialog.tsx';
import styles from './mission.module.css';

const KINDS: Record<HeliSafetyKind, string> = {
  INCIDENT: 'インシデント（実害なし）',
  ACCIDENT: 'アクシデント（実害あり）',
};
const CATEGORIES: Record<HeliSafetyCategory, string> = {
  FLIGHT: '運航・機体',
  MEDICAL: '医療',
  GROUND: '地上の安全',
  COMMUNICATION: '連絡・通信',
  OTHER: 'その他',
};

function Account(): ReactNode {
  return (
    <>
      <TextArea
        label="起きたこと"
        {...useDrafted('description')}
        required
        rows={3}
        hint="傷病者の氏名は書かないでください。"
      />
      <TextArea label="対応・再発防止策" {...useDrafted('measures')} />
    </>
  );
}

export function FileSafetyReport({ missionId }: { missionId?: string }): ReactNode {
  return (
    <KeptWriteDialog
      label="ヒヤリハット・事故を報告"
      title="インシデント・アクシデント報告"
      draft={`${missionId ?? 'no mission'} safety report`}
      mutation="heliSafetyReportFile"
      submit="報告する"
      done="運航管理室に報告しました"
      input={(values) => ({
        missionId,
        kind: values.given<HeliSafetyKind>('kind'),
        category: values.given<HeliSafetyCategory>('category'),
        occurredAt: values.instant('occurredAt'),
        description: values.given('description'),
        measures: values.text('measures'),
      })}
    >
      <Choice label="区分" name="kind" required options={KINDS} />
      <Choice label="分野" name="category" required options={CATEGORIES} />
      <Account />
      <LateTimeField name="occurredAt" label="起きた時刻" />
    </KeptWriteDialog>
  );
}

/** Only the operator's own people may report without a mission. */
export function SafetyReports({ isOperator }: { isOperator: boolean }): ReactNode {
  const read = usePages(
    MissionSafetyReportsDocument,
    {},
    ({ heliSafetyReports }) => heliSafetyReports,
    { live: ['heli'] },
  );
  return (
    <Card title="インシデント・アクシデント報告" actions={isOperator && <FileSafetyReport />}>
      <Loaded
        read={read}
        empty="報告はありません。各事案の画面から報告すると、ここに表示されます。"
      >
        {(reports) => (
          <ul className={`bare ${styles.rows}`}>
            {reports.map(
              ({ id, kind, category, drill, occurredAt, description, measures, mission }) => (
                <li key={id} className="stack">
                  <p className="row">
                    <Badge tone={kind === 'ACCIDENT' ? 'bad' : 'warn'}>{KINDS[kind]}</Badge>
                    {drill && <Badge>訓練</Badge>}
                    <strong>{CATEGORIES[category]}</strong>
                    {fullTime(occurredAt)}
                    {mission && <Link href={`/missions/${mission.id}`}>{mission.number}</Link>}
                  </p>
                  <Facts
                    of={{ 内容: description ?? '（保存期間を過ぎたため消去済み）', 対応: measures }}
                  />
                </li>
              ),
            )}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
