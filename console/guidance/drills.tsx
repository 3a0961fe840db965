import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  GuidanceDrillResultsDocument,
  GuidanceDrillsDocument,
  type GuidanceListedDrillFragment,
} from '../api/graph.generated.ts';
import { linkTo } from '../api/http.ts';
import { usePages, type Pages } from '../api/use-pages.ts';
import { useRead } from '../api/use-read.ts';
import { Badge } from '../ui/blocks.tsx';
import { LinkButton } from '../ui/button.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Table } from '../ui/table.tsx';
import { fullTime } from '../words/time.ts';
import { Checkpoints, scoreOf } from './checkpoints.tsx';
import { hoursOf } from './words.ts';

type Drill = GuidanceListedDrillFragment;

/** The department's drills, or one dispatcher's. */
export function useDrills(traineeId?: string): Pages<Drill> {
  return usePages(GuidanceDrillsDocument, { traineeId }, (data) => data.guidanceDrills);
}

function Results({ id }: { id: string }): ReactNode {
  return (
    <Loaded read={useRead(GuidanceDrillResultsDocument, { id })}>
      {({ guidanceDrill }) => guidanceDrill && <Checkpoints drill={guidanceDrill} scores={false} />}
    </Loaded>
  );
}

function ResultButtons({ id, trainee, finishedAt }: Drill): ReactNode {
  return (
    finishedAt && (
      <div className="row">
        <DialogButton broad label="評価" title={`${trainee.name}さんの訓練`}>
          {() => <Results id={id} />}
        </DialogButton>
        <LinkButton href={linkTo(`guidance/drills/${id}/form`)} target="_blank">
          <Printer />
          報告書
        </LinkButton>
      </div>
    )
  );
}

export function DrillTable({
  drills,
  action = ResultButtons,
}: {
  drills: Pages<Drill>;
  action?: (drill: Drill) => ReactNode;
}): ReactNode {
  return (
    <Loaded read={drills} empty="訓練は指令員2人で行います。出題されると、ここに並びます。">
      {(rows) => (
        <Table
          label="訓練"
          rows={rows}
          columns={[
            {
              title: '開始',
              cell: ({ startedAt }) => <span className="nowrap">{fullTime(startedAt)}</span>,
            },
            { title: '受けた人', cell: ({ trainee }) => trainee.name },
            { title: '想定', cell: ({ scenario }) => scenario?.title ?? '終わるまで伏せています' },
            {
              title: '結果',
              cell: ({ finishedAt, results }) =>
                finishedAt && results ? scoreOf(results) : <Badge tone="warn">訓練中</Badge>,
            },
            {
              title: '受講時間に加算',
              numeric: true,
              cell: ({ finishedAt, hours }) => finishedAt && hoursOf(hours),
            },
            { title: '操作', cell: action },
          ]}
        />
      )}
    </Loaded>
  );
}
