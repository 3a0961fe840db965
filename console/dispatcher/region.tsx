import { useState, type ReactNode } from 'react';
import { DispatcherAreasDocument } from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { RegionalPicture } from '../region/regional-picture.tsx';
import { useViewer } from '../shell/viewer.ts';
import { Page } from '../ui/blocks.tsx';
import { Choice } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { useCrews } from './department.ts';

/** The prefecture's medical areas, beginning with one that the department's crews serve. */
export function Region(): ReactNode {
  const prefectureCode = useViewer().organisation?.prefectureCode;
  const read = usePages(DispatcherAreasDocument, { prefectureCode }, (data) => data.medicalAreas, {
    all: true,
  });
  const served = useCrews().data?.flatMap(({ areas }) => areas?.map(({ code }) => code) ?? []);
  const [chosen, choose] = useState<string>();
  return (
    <Page title="応需状況">
      <Loaded read={read} empty="医療圏が登録されると、医療機関の応需状況がここに出ます。">
        {(areas) => {
          const code = chosen ?? (served && (served[0] ?? areas[0]?.code));
          return (
            <>
              <Choice
                label="医療圏"
                options={areas.map(({ code, name }) => [code, name] as const)}
                value={code ?? null}
                onChange={(code: string) => choose(code)}
              />
              {code && <RegionalPicture areaCode={code} />}
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
