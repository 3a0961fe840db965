import type { ReactNode } from 'react';
import { AreaPage } from '../../region/area-page.tsx';
import { RegionalPicture } from '../../region/regional-picture.tsx';
import { useOwnHospital } from '../own-hospital.ts';

export function RegionScreen(): ReactNode {
  return (
    <AreaPage title="地域の応需状況" own={useOwnHospital().area?.code}>
      {(areaCode) => <RegionalPicture areaCode={areaCode} />}
    </AreaPage>
  );
}
