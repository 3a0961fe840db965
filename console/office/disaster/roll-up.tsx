import type { ReactNode } from 'react';
import {
  OfficeRollUpDocument,
  type OfficeRollUpQuery,
  type OfficeTallyFragment,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { SUPPORT } from '../../disaster/words.ts';
import { Alert } from '../../shell/alerts/alert.tsx';
import { Badge, Card, Page } from '../../ui/blocks.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import styles from '../office.module.css';
import { Tiles, type Tile } from '../tiles.tsx';
import { ModeDialog } from './mode-dialog.tsx';
import { useMode, type Mode } from './mode.tsx';
import { ReportKindChoice, useDrill } from './report-kind.tsx';
import { ReporterList } from './reporter-list.tsx';
import { patientsText } from './reporters.ts';

function tilesOf(total: OfficeTallyFragment, isAsked: boolean): Tile[] {
  const hospitals = (need: keyof typeof SUPPORT, count: number, stressed: boolean): Tile => ({
    label: SUPPORT[need].name,
    figure: `${count}機関`,
    tone: stressed && count > 0 ? SUPPORT[need].tone : undefined,
  });
  const patients = (
    label: string,
    { severe, moderate }: OfficeTallyFragment['toTransfer'],
  ): Tile => ({
    label: `${label}（重症）`,
    figure: severe === null ? '不明' : `${severe}人`,
    note: `中等症 ${moderate === null ? '不明' : `${moderate}人`}`,
  });
  return [
    hospitals('NEEDED', total.needed, true),
    hospitals('NOT_REPORTED', total.notReported, isAsked),
    hospitals('NOT_NEEDED', total.notNeeded, false),
    patients('要転送', total.toTransfer),
    patients('受入可能', total.canAccept),
  ];
}

function Areas({ areas }: Pick<OfficeRollUpQuery['disasterRollUp'], 'areas'>): ReactNode {
  return (
    <Card title="医療圏ごとの集計" className={styles.roomy}>
      <Table
        label="医療圏ごとの集計"
        rows={areas}
        columns={[
          { title: '二次医療圏', cell: ({ area }) => area?.name ?? '医療圏の登録なし' },
          {
            title: '要支援',
            numeric: true,
            cell: ({ tally: { needed } }) => (needed > 0 ? <Badge tone="bad">{needed}</Badge> : 0),
          },
          { title: '未報告', numeric: true, cell: ({ tally }) => tally.notReported },
          { title: '支援不要', numeric: true, cell: ({ tally }) => tally.notNeeded },
          { title: '要転送', cell: ({ tally }) => patientsText(tally.toTransfer) ?? '不明' },
          { title: '受入可能', cell: ({ tally }) => patientsText(tally.canAccept) ?? '不明' },
        ]}
      />
    </Card>
  );
}

/** A drill must not hide a real call for help. */
function RealNeeds(): ReactNode {
  const { data } = useRead(OfficeRollUpDocument, { drill: false }, { live: ['disaster'] });
  const needed = data?.disasterRollUp.total.needed ?? 0;
  return (
    needed > 0 && (
      <Alert urgency="high">
        訓練とは別に、実際の報告で要支援の医療機関が {needed}機関あります。
      </Alert>
    )
  );
}

function State({ state }: { state: Mode }): ReactNode {
  const drill = useDrill(state);
  const read = useRead(OfficeRollUpDocument, { drill }, { live: ['disaster'] });
  const isAsked = drill || state.mode === 'ALERT' || state.mode === 'DISASTER';
  return (
    <>
      {state.mode === 'NORMAL' && (
        <p className="muted">
          いまは<strong>通常モード</strong>
          です。各医療機関の最後の報告を表示しています。災害時は運用モードを切り替えて、報告を求めてください。
        </p>
      )}
      <ReportKindChoice state={state} />
      {drill && <RealNeeds />}
      <Loaded read={read}>
        {({ disasterRollUp: { total, areas } }) => (
          <>
            <Tiles label="全体" tiles={tilesOf(total, isAsked)} />
            {total.cannotReceive > 0 && (
              <p className="muted">
                被災のため受入不可の {total.cannotReceive}機関は、受入可能の人数に入れていません。
              </p>
            )}
            <ReporterList
              drill={drill}
              areas={areas.flatMap(({ area }) => (area ? [[area.code, area.name] as const] : []))}
            />
            {areas.length > 0 && <Areas areas={areas} />}
          </>
        )}
      </Loaded>
    </>
  );
}

export function RollUp(): ReactNode {
  const read = useMode();
  return (
    <Page title="医療機関の被災状況" actions={read.data && <ModeDialog mode={read.data.mode} />}>
      <Loaded read={read}>{(state) => <State state={state} />}</Loaded>
    </Page>
  );
}
