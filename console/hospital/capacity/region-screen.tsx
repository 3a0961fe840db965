import { useState, type ReactNode } from 'react';
import { HospitalAreasDocument } from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { RegionalPicture } from '../../region/regional-picture.tsx';
import { Empty, Page } from '../../ui/blocks.tsx';
import { Choice } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { useOwnHospital } from '../own-hospital.ts';

export function RegionScreen(): ReactNode {
  const { area, prefectureCode } = useOwnHospital();
  const [areaCode, setAreaCode] = useState(area?.code ?? null);
  const areas = usePages(
    HospitalAreasDocument,
    { prefectureCode },
    ({ medicalAreas }) => medicalAreas,
    { all: true },
  );
  return (
    <Page title="地域の応需状況">
      <Loaded read={areas}>
        {(all) => (
          <>
            <Choice
              label="二次医療圏"
              options={all.map(({ code, name }) => [code, name] as const)}
              value={areaCode}
              onChange={setAreaCode}
            />
            {areaCode ? (
              <RegionalPicture areaCode={areaCode} />
            ) : (
              <Empty>医療圏を選ぶと、各医療機関の状況がここに出ます。</Empty>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
