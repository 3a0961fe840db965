import {
  Building2,
  Hospital,
  KeyRound,
  Map,
  Plug,
  ScrollText,
  Send,
  Users as People,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Route } from 'wouter';
import { LandingPoints } from '../mission/landing-points.tsx';
import { Frame } from '../shell/frame.tsx';
import { Page } from '../ui/blocks.tsx';
import { Partners } from './accounts/partners.tsx';
import { Users } from './accounts/users.tsx';
import { CrewDetail } from './crews/detail.tsx';
import { QrSheets } from './crews/sheets.tsx';
import { HospitalDetail } from './hospitals/detail.tsx';
import { Hospitals } from './hospitals/list.tsx';
import { OrganisationDetail } from './organisations/detail.tsx';
import { Organisations } from './organisations/list.tsx';
import { Audit } from './records/audit.tsx';
import { Deliveries } from '../deliveries/deliveries.tsx';
import { SignIns } from './records/sign-ins.tsx';
import { Region } from './region/index.tsx';

const MENU = [
  { path: '/organisations', label: '組織', icon: Building2 },
  { path: '/hospitals', label: '医療機関', icon: Hospital },
  { path: '/users', label: '利用者', icon: People },
  { path: '/partners', label: '連携', icon: Plug },
  { path: '/region', label: '地域', icon: Map },
  { path: '/deliveries', label: '配信', icon: Send },
  { path: '/audit', label: '監査ログ', icon: ScrollText },
  { path: '/sign-ins', label: 'ログイン履歴', icon: KeyRound },
];

export default function Administration(): ReactNode {
  return (
    <Frame menu={MENU}>
      <Route path="/organisations" component={Organisations} />
      <Route path="/organisations/:id">{({ id }) => <OrganisationDetail id={id} />}</Route>
      <Route path="/crews/:id">{({ id }) => <CrewDetail id={id} />}</Route>
      <Route path="/qr-sheets" component={QrSheets} />
      <Route path="/hospitals" component={Hospitals} />
      <Route path="/hospitals/:id">{({ id }) => <HospitalDetail id={id} />}</Route>
      <Route path="/users">
        <Page title="利用者">
          <p className="muted">組織や医療機関の利用者は、その組織や医療機関の画面で追加します。</p>
          <Users owner={null} />
        </Page>
      </Route>
      <Route path="/partners" component={Partners} />
      <Route path="/region" component={Region} />
      <Route path="/region/landing-points" component={LandingPoints} />
      <Route path="/deliveries" component={Deliveries} />
      <Route path="/audit" component={Audit} />
      <Route path="/sign-ins" component={SignIns} />
    </Frame>
  );
}
