import type { ReactNode } from 'react';
import { OfficeDoubtsDocument, type OfficeCandidatesFragment } from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { Badge, Callout, Card, Page } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { WriteButton } from '../../ui/writes.tsx';
import { ageAndSex } from '../../words/patient.ts';
import { fullTime } from '../../words/time.ts';
import styles from '../office.module.css';
import { crewOf, destinationOf, dispatchOf, DOUBTS, personOf, type Line } from './words.ts';

type Doubtful = Line & OfficeCandidatesFragment;

type Row = { id: string } & Record<
  'source' | 'time' | 'crew' | 'person' | 'illness' | 'destination' | 'action',
  ReactNode
>;

function candidateRow(transportId: string, patient: Doubtful['candidates'][number]): Row {
  const { id, number, timeline, transport } = patient;
  const isTaken = transport && transport.id !== id;
  return {
    id,
    source: (
      <>
        <span className="nowrap">{number}</span>{' '}
        {patient.status === 'CANCELLED' && <Badge>搬送取消</Badge>}
      </>
    ),
    time: timeline.calledAt
      ? fullTime(timeline.calledAt)
      : `${fullTime(patient.registeredAt)}（登録）`,
    crew: patient.crew?.name,
    person: ageAndSex(patient),
    illness: patient.complaint,
    destination: patient.destination?.name,
    action: isTaken ? (
      <LinkButton kind="quiet" href={`/transports/list/${transport.id}`}>
        結び付いている記録を見る
      </LinkButton>
    ) : (
      <WriteButton
        kind="primary"
        mutation="transportSettle"
        input={{ transportId, patientId: id }}
        done={`${number} と結び付けました。`}
      >
        この傷病者と同じ
      </WriteButton>
    ),
  };
}

/** An OA record above the hub's patients that it may be, for a person to decide. */
export function Settle({ record }: { record: Doubtful }): ReactNode {
  const own: Row = {
    id: record.id,
    source: <Badge tone="info">消防OAの記録</Badge>,
    time: fullTime(record.listedAt),
    crew: crewOf(record),
    person: personOf(record),
    illness: record.diagnosis,
    destination: destinationOf(record),
    action: null,
  };
  return (
    <>
      {record.doubt && <Callout tone="warn">{DOUBTS[record.doubt]}</Callout>}
      <Table
        label="消防OAの記録と候補"
        rows={[own, ...record.candidates.map((patient) => candidateRow(record.id, patient))]}
        columns={[
          { title: '記録', cell: ({ source }) => source },
          { title: '覚知', cell: ({ time }) => time },
          { title: '救急隊', cell: ({ crew }) => crew },
          { title: '傷病者', cell: ({ person }) => <span className="nowrap">{person}</span> },
          { title: '傷病名・主訴', cell: ({ illness }) => illness },
          { title: '搬送先', cell: ({ destination }) => destination },
          { title: '判断', cell: ({ action }) => action },
        ]}
      />
      {record.doubt && (
        <div className="row">
          <WriteButton
            mutation="transportSettle"
            input={{ transportId: record.id, separate: true }}
            done="別の搬送として記録しました。"
          >
            どの傷病者とも別
          </WriteButton>
          <p className="muted small">ハブに登録されていない搬送のときに押します。</p>
        </div>
      )}
    </>
  );
}

export function Doubts(): ReactNode {
  const read = usePages(OfficeDoubtsDocument, {}, (data) => data.doubtfulTransports);
  return (
    <Page title="照合待ちの記録" className={styles.roomy}>
      <p className="muted">
        同じ搬送かどうかを自動で決められなかった記録です。決めるまでは、統計で別々の搬送として数えます。判断は、搬送記録の画面でやり直せます。
      </p>
      <Loaded read={read} empty="照合待ちの記録はありません。">
        {(records) =>
          records.map((record) => (
            <Card key={record.id} title={dispatchOf(record) ?? fullTime(record.listedAt)}>
              <Settle record={record} />
            </Card>
          ))
        }
      </Loaded>
    </Page>
  );
}
