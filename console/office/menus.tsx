import {
  Ambulance,
  ChartColumn,
  ClipboardCheck,
  FolderSync,
  Helicopter,
  Hospital,
  PhoneCall,
  Send,
  Siren,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Deliveries } from '../deliveries/deliveries.tsx';
import { GuidanceLogs } from '../guidance/logs.tsx';
import { GuidanceReviews } from '../guidance/reviews.tsx';
import { GuidanceStatistics } from '../guidance/statistics.tsx';
import { GuidanceTraining } from '../guidance/training.tsx';
import { LandingPoints } from '../mission/landing-points.tsx';
import { MissionList } from '../mission/list.tsx';
import { HeliOperations } from '../mission/operations.tsx';
import { HeliReview } from '../mission/review.tsx';
import { MissionView } from '../mission/view.tsx';
import { AreaPage } from '../region/area-page.tsx';
import { RegionalPicture } from '../region/regional-picture.tsx';
import { AreaRules } from '../region/rules.tsx';
import { Page } from '../ui/blocks.tsx';
import { MassCasualties } from './disaster/casualties.tsx';
import { HospitalReports } from './disaster/hospital.tsx';
import { RollUp } from './disaster/roll-up.tsx';
import { Exports } from './exchange/exports.tsx';
import { EmisImport, OaImport, RotaImport } from './exchange/imports.tsx';
import { Profiles } from './exchange/profiles.tsx';
import { Rota } from './region/rota.tsx';
import type { Screen, Section } from './sections.tsx';
import { Acceptance } from './statistics/acceptance.tsx';
import { Funnel } from './statistics/funnel.tsx';
import { Enquiries, Times } from './statistics/measures.tsx';
import { TransportDetail } from './transports/detail.tsx';
import { Doubts } from './transports/doubts.tsx';
import { TransportList } from './transports/list.tsx';

const tab = (path: string, label: string, screen: ReactNode, count?: number): Screen => ({
  path,
  label,
  count,
  show: () => screen,
});

const STATISTICS: Section = {
  path: '/statistics',
  label: '統計',
  icon: ChartColumn,
  screens: [
    tab('/times', '所要時間', <Times />),
    tab('/enquiries', '受入照会・搬送困難', <Enquiries />),
    tab('/funnel', '件数・ハブの利用', <Funnel />),
    tab('/acceptance', '応需率', <Acceptance />),
    tab('/guidance', '口頭指導', <GuidanceStatistics />),
  ],
};

const files = (label: string, ...screens: Screen[]): Section => ({
  path: '/files',
  label,
  icon: FolderSync,
  screens,
});
const missions = (...screens: Screen[]): Section => ({
  path: '/missions',
  label: 'ドクターヘリ',
  icon: Helicopter,
  screens,
});

const region = (more: Screen): Section => ({
  path: '/region',
  label: '地域の状況',
  icon: Hospital,
  screens: [
    tab(
      '/picture',
      '応需状況',
      <AreaPage title="応需状況">{(code) => <RegionalPicture areaCode={code} />}</AreaPage>,
    ),
    tab('/rota', '輪番', <AreaPage title="輪番">{(code) => <Rota areaCode={code} />}</AreaPage>),
    more,
  ],
});

const EXPORTS = tab('/export', '出力', <Exports />);
const CASUALTIES = tab('/casualties', '多数傷病者', <MassCasualties />);
const GUIDANCE_REVIEWS = tab('/reviews', '事後検証', <GuidanceReviews />);
const HELI_REVIEW = tab('/review', '運航実績', <HeliReview />);
const HELI_OPERATIONS = tab('/operations', '災害運用', <HeliOperations />);
const LANDING_POINTS = tab('/landing-points', '離着陸場所', <LandingPoints />);

export const fireDepartmentMenu = (doubts: number): Section[] => [
  {
    path: '/transports',
    label: '搬送記録',
    icon: Ambulance,
    screens: [
      tab('/list', '一覧', <TransportList />),
      tab('/doubts', '照合待ち', <Doubts />, doubts),
      { path: '/list/:id', show: (id) => <TransportDetail id={id} /> },
    ],
  },
  files(
    '取込・出力',
    tab('/import', '取込', <OaImport doubts={doubts} />),
    EXPORTS,
    tab('/profiles', '様式', <Profiles system="oa" />),
  ),
  STATISTICS,
  {
    path: '/guidance',
    label: '口頭指導',
    icon: PhoneCall,
    screens: [
      tab(
        '/logs',
        '記録',
        <Page title="口頭指導の記録">
          <GuidanceLogs />
        </Page>,
      ),
      GUIDANCE_REVIEWS,
      tab('/training', '指導員と研修', <GuidanceTraining />),
    ],
  },
  missions(
    tab(
      '/list',
      '要請した事案',
      <Page title="ドクターヘリの事案">
        <MissionList />
      </Page>,
    ),
    HELI_REVIEW,
    HELI_OPERATIONS,
    LANDING_POINTS,
    { path: '/:id', show: (id) => <MissionView id={id} /> },
  ),
  region(CASUALTIES),
  {
    path: '/deliveries',
    label: '配信',
    icon: Send,
    screens: [tab('/list', '配信', <Deliveries />)],
  },
];

export const PREFECTURE_MENU: Section[] = [
  {
    path: '/disaster',
    label: '災害',
    icon: Siren,
    screens: [
      tab('/hospitals', '医療機関の被災状況', <RollUp />),
      CASUALTIES,
      { path: '/hospitals/:id', show: (id) => <HospitalReports id={id} /> },
    ],
  },
  region(
    tab(
      '/rules',
      '通知と順位の設定',
      <AreaPage title="通知と順位の設定">{(code) => <AreaRules areaCode={code} />}</AreaPage>,
    ),
  ),
  files(
    '取込・出力',
    tab('/import', 'EMIS の取込', <EmisImport />),
    tab('/rota', '輪番表の取込', <RotaImport />),
    EXPORTS,
    tab('/profiles', '様式', <Profiles system="emis" />),
  ),
  STATISTICS,
  missions(HELI_OPERATIONS, HELI_REVIEW, LANDING_POINTS),
];

export const REVIEWER_MENU: Section[] = [
  { path: '/guidance', label: '事後検証', icon: ClipboardCheck, screens: [GUIDANCE_REVIEWS] },
  STATISTICS,
  missions(HELI_REVIEW),
  files('出力', EXPORTS),
];
