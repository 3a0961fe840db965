import type { ReactNode } from 'react';
import {
  OfficeTransportsByNumberDocument,
  OfficeTransportsDocument,
} from '../../api/graph.generated.ts';
import { Store, useStore } from '../../api/store.ts';
import { usePages } from '../../api/use-pages.ts';
import { Badge, Page } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { PeriodField, periodStore, usePeriod } from '../../ui/period-field.tsx';
import { faultOf } from '../../ui/period.ts';
import { Table } from '../../ui/table.tsx';
import { SEVERITIES } from '../../words/patient.ts';
import { fullTime } from '../../words/time.ts';
import { ACCIDENT_TYPES } from '../../words/transport.ts';
import styles from '../office.module.css';
import { crewOf, destinationOf, dispatchOf, personOf, type Line } from './words.ts';

const period = periodStore('今日');
const search = new Store('');

function Lines({ lines }: { lines: readonly Line[] }): ReactNode {
  const unbroken = (text: ReactNode): ReactNode => <span className="nowrap">{text}</span>;
  const none = (text: string): ReactNode => <span className="muted nowrap">{text}</span>;
  return (
    <Table
      label="搬送記録"
      rows={lines}
      columns={[
        {
          title: '覚知',
          cell: ({ id, listedAt, calledAt }) => (
            <LinkButton kind="quiet" className="nowrap" href={`/transports/list/${id}`}>
              {fullTime(listedAt)}
              {!calledAt && '（登録）'}
            </LinkButton>
          ),
        },
        { title: '救急隊', cell: crewOf },
        {
          title: '事故種別',
          cell: ({ accidentType }) => accidentType && unbroken(ACCIDENT_TYPES[accidentType]),
        },
        { title: '傷病者', cell: (line) => unbroken(personOf(line)) },
        { title: '傷病程度', cell: ({ severity }) => severity && unbroken(SEVERITIES[severity]) },
        { title: '搬送先', cell: destinationOf },
        {
          title: '消防OA',
          cell: (line) => (line.dispatchNumber ? unbroken(dispatchOf(line)) : none('出場番号なし')),
        },
        {
          title: '患者番号',
          cell: ({ doubt, patientNumber }) => {
            if (doubt) return <Badge tone="warn">照合待ち</Badge>;
            return patientNumber ? unbroken(patientNumber) : none('ハブに登録なし');
          },
        },
      ]}
    />
  );
}

function OfPeriod(): ReactNode {
  const days = usePeriod(period);
  const skip = Boolean(faultOf(days));
  const read = usePages(OfficeTransportsDocument, days, ({ transports }) => transports, {
    live: ['patient'],
    skip,
  });
  if (skip) return null;
  return (
    <Loaded
      read={read}
      empty="この期間の搬送はありません。救急隊が登録した傷病者と、消防OAから取り込んだ記録がここに出ます。"
    >
      {(lines) => <Lines lines={lines} />}
    </Loaded>
  );
}

function OfNumber({ digits }: { digits: string }): ReactNode {
  const read = usePages(OfficeTransportsByNumberDocument, { digits }, ({ patients }) => patients, {
    keep: true,
  });
  return (
    <Loaded
      read={{ ...read, data: read.data?.flatMap(({ transport }) => transport ?? []) }}
      empty="この番号で終わる患者番号の搬送はありません。"
    >
      {(lines) => <Lines lines={lines} />}
    </Loaded>
  );
}

export function TransportList(): ReactNode {
  const typed = useStore(search);
  const digits = typed.normalize('NFKC').replace(/\D/g, '');
  return (
    <Page title="搬送記録" className={styles.roomy}>
      <div className="card spread controls">
        <PeriodField store={period} presets={['今日', '昨日', '過去7日', '今月', '先月']} />
        <TextField
          type="search"
          inputMode="numeric"
          label="患者番号で探す"
          placeholder="下の桁だけでも可"
          hint={digits && '期間に関係なく探しています。'}
          value={typed}
          onChange={({ target }) => search.set(target.value)}
        />
      </div>
      <div className="card stack">{digits ? <OfNumber digits={digits} /> : <OfPeriod />}</div>
    </Page>
  );
}
