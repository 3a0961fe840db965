import { House } from 'lucide-react';
import type { ReactNode } from 'react';
import { Route } from 'wouter';
import { Frame } from '../shell/frame.tsx';
import { Notices } from '../shell/notices.tsx';
import { Page } from '../ui/blocks.tsx';

export default function Screens(): ReactNode {
  return (
    <Frame
      menu={[{ path: '/home', label: 'ホーム', icon: House }]}
      banner={<Notices kinds={['CANCELLED']} />}
    >
      <Route path="/home">
        <Page title="hospital">…</Page>
      </Route>
    </Frame>
  );
}
