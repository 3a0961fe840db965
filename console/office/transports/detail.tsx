import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { OfficeTransportDocument, type OfficeTransportQuery } from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { DISPOSITIONS } from '../../guidance/words.ts';
import { Answers } from '../../patient/answers.tsx';
import { Attachments } from '../../patient/attachments.tsx';
import { PatientFacts } from '../../patient/patient-facts.tsx';
import { SheetLinks } from '../../patient/sheets.tsx';
import { VitalsTable } from '../../patient/vitals-table.tsx';
import { Callout, Card, Empty, Facts, Page } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import {
  DECLINE_REASONS,
  ENQUIRY_RESULTS,
  SEVERITIES,
  TRANSPORT_MODES,
} from '../../words/patient.ts';
import { clockTime, fullTime } from '../../words/time.ts';
import { ACCIDENT_TYPES, TRANSPORT_TIMES } from '../../words/transport.ts';
import { Settle } from './doubts.tsx';
import { History } from './history.tsx';
import { crewOf, destinationOf, dispatchOf, LINKS, personOf } from './words.ts';

type Transport = NonNullable<OfficeTransportQuery['transport']>;

function Summary({ transport }: { transport: Transport }): ReactNode {
  const { accidentType, severity, enquiries, enquiryMinutes, link, patient } = transport;
  const disposition = patient?.outcome?.disposition;
  const times = Object.entries(TRANSPORT_TIMES).map(([field, label]) => {
    const time = transport[field as keyof typeof TRANSPORT_TIMES];
    return [label, time ? fullTime(time) : <span className="muted">記録なし</span>] as const;
  });
  return (
    <div className="columns">
      <Card title="概要">
        <Facts
          of={{
            患者番号: transport.patientNumber ?? 'ハブに登録なし',
            出場番号: dispatchOf(transport),
            照合: link && LINKS[link],
            救急隊: crewOf(transport),
            事故種別: accidentType && ACCIDENT_TYPES[accidentType],
            氏名: patient?.identity?.name,
            傷病者: personOf(transport),
            傷病名: transport.diagnosis,
            傷病程度: severity && SEVERITIES[severity],
            転帰: disposition && DISPOSITIONS[disposition],
            搬送先: destinationOf(transport),
            搬送手段: patient && TRANSPORT_MODES[patient.transportMode],
            受入確定: patient?.timeline.confirmedAt && fullTime(patient.timeline.confirmedAt),
            受入照会: enquiries !== null && `${enquiries}回`,
            通話時間: enquiryMinutes !== null && `${Number(enquiryMinutes.toFixed(1))}分`,
          }}
        />
      </Card>
      <Card title="時刻">
        <Facts of={Object.fromEntries(times)} />
      </Card>
    </div>
  );
}

function Calls({ calls }: { calls: NonNullable<Transport['patient']>['enquiries'] }): ReactNode {
  return (
    <Card title="電話での受入照会">
      <Table
        label="電話での受入照会"
        rows={calls}
        columns={[
          { title: '時刻', cell: ({ startedAt }) => clockTime(startedAt) },
          { title: '医療機関', cell: (call) => call.hospital?.name ?? call.unlistedHospital },
          { title: '結果', cell: ({ result }) => result && ENQUIRY_RESULTS[result] },
          { title: '理由', cell: ({ reason }) => reason && DECLINE_REASONS[reason] },
        ]}
      />
    </Card>
  );
}

function OaRecord({ transport }: { transport: Transport }): ReactNode {
  const [, navigate] = useLocation();
  const transportId = transport.id;
  const actions = (
    <>
      {transport.patientNumber && (
        <WriteDialog
          label="結び付きを解く"
          title="別の搬送に戻しますか"
          submit="結び付きを解く"
          mutation="transportSettle"
          input={() => ({ transportId, separate: true })}
          done="別の搬送に戻しました。"
        >
          <p>
            この消防OAの記録と {transport.patientNumber}{' '}
            を、別々の搬送にします。両方で同じだった項目は消防OAの記録で空欄になるので、あとでファイルを取り込み直してください。
          </p>
        </WriteDialog>
      )}
      <WriteDialog
        label="消防OAの記録を削除"
        title="消防OAの記録を削除しますか"
        opener={{ kind: 'wary' }}
        look={{ kind: 'danger' }}
        submit="削除する"
        mutation="transportDelete"
        input={() => ({ transportId })}
        done="削除しました。"
        onDone={() => navigate('/transports/list')}
      >
        <p>誤って取り込んだ記録を、履歴ごと消します。救急隊が登録した内容は残ります。</p>
      </WriteDialog>
    </>
  );
  return (
    <Card title="消防OAの記録の履歴" actions={actions}>
      <History id={transportId} />
    </Card>
  );
}

function Whole({ transport }: { transport: Transport }): ReactNode {
  const { patient } = transport;
  return (
    <>
      {transport.erasedAt && (
        <Callout>保存期間を過ぎたため、傷病名などの記述は消去されています。</Callout>
      )}
      {(transport.doubt || transport.candidates.length > 0) && (
        <Card title="同じ搬送かもしれない傷病者">
          <Settle record={transport} />
        </Card>
      )}
      <Summary transport={transport} />
      {patient && (
        <div className="columns">
          <Card title="救急隊の登録">
            <PatientFacts patient={patient} />
            <Attachments patient={patient} />
          </Card>
          <div className="stack">
            <Card title="バイタル">
              <VitalsTable patient={patient} />
            </Card>
            {patient.answers?.length !== 0 && (
              <Card title="医療機関の回答">
                <Answers patient={patient} />
              </Card>
            )}
            {patient.enquiries.length > 0 && <Calls calls={patient.enquiries} />}
          </div>
        </div>
      )}
      {transport.history.nodes.length > 0 && <OaRecord transport={transport} />}
    </>
  );
}

export function TransportDetail({ id }: { id: string }): ReactNode {
  const read = useRead(OfficeTransportDocument, { id }, { live: ['patient', 'answer'] });
  const patientId = read.data?.transport?.patient?.id;
  const actions = (
    <>
      {patientId && <SheetLinks patientId={patientId} />}
      <LinkButton href="/transports/list">
        <ArrowLeft />
        一覧に戻る
      </LinkButton>
    </>
  );
  return (
    <Page title="搬送記録の詳細" actions={actions}>
      <Loaded read={read}>
        {({ transport }) =>
          transport ? (
            <Whole transport={transport} />
          ) : (
            <Empty>この記録は見つかりません。一覧から開き直してください。</Empty>
          )
        }
      </Loaded>
    </Page>
  );
}
