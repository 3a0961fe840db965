import { useState, type ReactNode } from 'react';
import { MissionList } from '../mission/list.tsx';
import { Page } from '../ui/blocks.tsx';
import { Choice } from '../ui/fields.tsx';

export function History(): ReactNode {
  const [shown, setShown] = useState<'real' | 'drill'>('real');
  return (
    <Page title="事案の一覧" narrow>
      <Choice
        label="表示する事案"
        options={{ real: '実際の事案', drill: '訓練' }}
        value={shown}
        onChange={setShown}
      />
      <MissionList drill={shown === 'drill'} />
    </Page>
  );
}
