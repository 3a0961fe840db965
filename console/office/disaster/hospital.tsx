import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  OfficeHospitalReportsDocument,
  type OfficeHospitalReportsQuery,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { Needs } from '../../disaster/needs.tsx';
import { ReportCard } from '../../disaster/report-card.tsx';
import { Card, Empty, Facts, Page } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { useMode, type Mode } from './mode.tsx';
import { ReportKindChoice, useDrill } from './report-kind.tsx';
import { SupportBadge } from './reporter-list.tsx';

type Hospital = NonNullable<OfficeHospitalReportsQuery['hospital']>;

function Reports({ hospital, drill }: { hospital: Hospital; drill: boolean }): ReactNode {
  const status = hospital.disasterStatus;
  const designations = [
    hospital.isDisasterBase && '災害拠点病院',
    hospital.isCriticalCareCentre && '救命救急センター',
    hospital.hasDmat && 'DMAT',
  ];
  const card = {
    status,
    drill,
    onBehalfOf: hospital,
    when: '医療機関が入力できないときに、電話などで聞いた内容を代行入力します。',
  };
  return (
    <>
      <Card title={hospital.name}>
        <Facts
          of={{
            状況: <SupportBadge support={status.support} />,
            電話: hospital.phone,
            二次医療圏: hospital.area?.name,
            所在地: hospital.address,
            指定: designations.filter(Boolean).join('、'),
            機関コード: hospital.emisCode,
          }}
        />
      </Card>
      <Needs status={status} />
      <div className="columns">
        <ReportCard {...card} kind="urgent" />
        <ReportCard {...card} kind="detailed" />
      </div>
    </>
  );
}

function InMode({ id, state }: { id: string; state: Mode }): ReactNode {
  const drill = useDrill(state, id);
  return (
    <>
      <ReportKindChoice state={state} />
      <Loaded read={useRead(OfficeHospitalReportsDocument, { id, drill }, { live: ['disaster'] })}>
        {({ hospital }) =>
          hospital ? (
            <Reports hospital={hospital} drill={drill} />
          ) : (
            <Empty>この医療機関は見つかりません。</Empty>
          )
        }
      </Loaded>
    </>
  );
}

export function HospitalReports({ id }: { id: string }): ReactNode {
  const back = (
    <LinkButton href="/disaster/hospitals">
      <ArrowLeft />
      一覧に戻る
    </LinkButton>
  );
  return (
    <Page title="被災報告の詳細" actions={back}>
      <Loaded read={useMode()}>{(state) => <InMode id={id} state={state} />}</Loaded>
    </Page>
  );
}
