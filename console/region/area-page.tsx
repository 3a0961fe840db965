import { Fragment, type ReactNode } from 'react';
import { Store, useStore } from '../api/store.ts';
import { useViewer } from '../shell/viewer.ts';
import { Page } from '../ui/blocks.tsx';
import { Choice } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { useAreas } from './use-areas.ts';

const chosenArea = new Store('');

/** A screen about one of the prefecture's medical areas. The choice holds for all such screens. */
export function AreaPage({
  title,
  own,
  children,
}: {
  title: string;
  /** The area to begin with. */
  own?: string;
  children: (areaCode: string) => ReactNode;
}): ReactNode {
  const { hospital, organisation } = useViewer();
  const read = useAreas(hospital?.prefectureCode ?? organisation?.prefectureCode);
  const areaCode = useStore(chosenArea) || (own ?? read.data?.[0]?.code ?? '');
  return (
    <Page title={title}>
      <Loaded
        read={read}
        empty="医療圏がまだありません。システム管理者が登録すると、ここに出ます。"
      >
        {(areas) => (
          <>
            <Choice
              label="二次医療圏"
              options={areas.map(({ code, name }) => [code, name] as const)}
              value={areaCode}
              onChange={(code) => chosenArea.set(code)}
            />
            <Fragment key={areaCode}>{children(areaCode)}</Fragment>
          </>
        )}
      </Loaded>
    </Page>
  );
}
