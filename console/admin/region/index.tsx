import { useState, type ReactNode } from 'react';
import { FileImport } from '../../files/import.tsx';
import { Card, Page } from '../../ui/blocks.tsx';
import { Choice } from '../../ui/fields.tsx';
import { Areas } from './areas.tsx';
import { Helicopters } from './helicopters.tsx';

const FILES = {
  hospitals: '医療機関の一覧',
  rota: '輪番表',
  'landing-points': '離着陸場所',
  boundaries: '市区町村の境界',
};

export function Region(): ReactNode {
  const [kind, setKind] = useState<keyof typeof FILES>('hospitals');
  return (
    <Page title="地域">
      <Areas />
      <Card title="ファイルの取込">
        <Choice label="取り込むもの" options={FILES} value={kind} onChange={setKind} />
        <FileImport
          key={kind}
          path={`imports/${kind}`}
          hint={kind === 'boundaries' ? '国土数値情報の行政区域（GeoJSON）' : 'CSV または Excel'}
        />
      </Card>
      <Helicopters />
    </Page>
  );
}
