import { useState, type ReactNode } from 'react';
import type { Role, StatisticsDimension } from '../../api/graph.generated.ts';
import { REPORT_KINDS, type ReportKind } from '../../disaster/words.ts';
import { withParameters, type Parameters } from '../../files/route.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Page } from '../../ui/blocks.tsx';
import { DownloadButton } from '../../ui/download-button.tsx';
import { Choice, Choices } from '../../ui/fields.tsx';
import { PeriodField, periodStore, usePeriod } from '../../ui/period-field.tsx';
import { faultOf } from '../../ui/period.ts';
import { useDimensions } from '../statistics/selection.tsx';
import { ProfileField } from './profile-field.tsx';

type Kind = 'fire-oa' | 'emis' | 'transports' | 'acceptance' | 'guidance' | 'heli-review';

const KINDS: Record<Kind, { name: string; holds: string; only?: Role }> = {
  'fire-oa': {
    name: '消防OA用の搬送記録',
    holds:
      '1行が1人の傷病者です。医療機関が入力した傷病名と傷病程度も入ります。2表の様式は zip になります。',
    only: 'FIRE_DEPARTMENT',
  },
  emis: {
    name: 'EMIS 用の被災報告',
    holds: '1行が1件の報告です。未入力の医療機関は入りません。',
    only: 'PREFECTURE',
  },
  transports: {
    name: '搬送の統計',
    holds: '件数、所要時間、受入照会回数、搬送困難事案の集計です。',
  },
  acceptance: { name: '応需率', holds: '医療機関ごとの応需率と、受入不可の理由です。' },
  guidance: { name: '口頭指導の月別件数', holds: '口頭指導の件数の、月ごとの集計です。' },
  'heli-review': {
    name: 'ドクターヘリの検証用一覧',
    holds: '1行が1件の要請です。訓練は入りません。',
  },
};

const FORMATS = {
  Excel: { format: 'xlsx' },
  'CSV（Shift_JIS）': { format: 'csv', encoding: 'cp932' },
  'CSV（UTF-8）': { format: 'csv' },
};
type Format = keyof typeof FORMATS;

const chosenPeriod = periodStore('今月');

export function Exports(): ReactNode {
  const { role } = useViewer();
  const kinds = (Object.keys(KINDS) as Kind[]).filter(
    (each) => (KINDS[each].only ?? role) === role,
  );
  const [kind, setKind] = useState(kinds[0] ?? 'transports');
  const [format, setFormat] = useState<Format>('Excel');
  const [profile, setProfile] = useState('');
  const [reports, setReports] = useState<ReportKind>('real');
  const [by, setBy] = useState<StatisticsDimension[]>(['MONTH']);
  const period = usePeriod(chosenPeriod);
  const dimensions = useDimensions();

  const isStatistics = kind === 'transports' || kind === 'acceptance';
  const own: Partial<Record<Kind, Parameters>> = {
    'fire-oa': { profile },
    emis: { profile, drill: reports === 'drill' },
  };
  const path = withParameters(`exports/${isStatistics ? 'statistics' : kind}`, {
    ...period,
    ...FORMATS[format],
    ...(isStatistics ? { table: kind, by: by.join() } : own[kind]),
  });
  return (
    <Page title="ファイルに出力する">
      <div className="card stack">
        <Choice
          label="出力するもの"
          options={kinds.map((each) => [each, KINDS[each].name] as const)}
          hint={KINDS[kind].holds}
          value={kind}
          onChange={setKind}
        />
        <PeriodField
          store={chosenPeriod}
          presets={['今日', '今月', '先月', '今年', '昨年', '今年度']}
        />
        {isStatistics && (
          <Choices
            label="集計の単位"
            hint="いくつでも選べます。選ばなければ、期間全体を集計します。"
            options={dimensions}
            value={by}
            onChange={setBy}
          />
        )}
        {own[kind] && (
          <div className="controls">
            <ProfileField
              system={kind === 'emis' ? 'emis' : 'oa'}
              blank="ハブの標準様式"
              value={profile}
              onChange={setProfile}
            />
            {kind === 'emis' && (
              <Choice<ReportKind>
                label="報告の種類"
                options={REPORT_KINDS}
                value={reports}
                onChange={setReports}
              />
            )}
          </div>
        )}
        <Choice
          label="ファイルの形式"
          hint="開いて編集するなら Excel を選びます。CSV を Excel で開くと、コードの先頭の 0 が消えます。"
          options={(Object.keys(FORMATS) as Format[]).map((each) => [each, each] as const)}
          value={format}
          onChange={setFormat}
        />
        <div className="row">
          <DownloadButton kind="primary" large path={path} disabled={Boolean(faultOf(period))}>
            ファイルを保存
          </DownloadButton>
        </div>
      </div>
    </Page>
  );
}
