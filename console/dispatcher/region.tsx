import type { ReactNode } from 'react';
import { AreaPage } from '../region/area-page.tsx';
import { RegionalPicture } from '../region/regional-picture.tsx';
import { useCrews } from './department.ts';

/** The prefecture's medical areas, beginning with one that the department's crews serve. */
export function Region(): ReactNode {
  const served = useCrews().data?.flatMap(({ areas }) => areas ?? []);
  return (
    <AreaPage title="応需状況" own={served?.[0]?.code}>
      {(areaCode) => <RegionalPicture areaCode={areaCode} />}
    </AreaPage>
  );
}
