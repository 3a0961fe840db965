import { useState, type ReactNode } from 'react';
import { REPORT_KINDS, type ReportKind } from '../../disaster/words.ts';
import { FileImport } from '../../files/import.tsx';
import { Callout, Page } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Choice } from '../../ui/fields.tsx';
import { useMode } from '../disaster/mode.tsx';
import { ProfileField } from './profile-field.tsx';

export function OaImport({ doubts }: { doubts: number }): ReactNode {
  const [profile, setProfile] = useState('');
  const [isDone, setDone] = useState(false);
  return (
    <Page title="消防OAのファイルを取り込む">
      <div className="card stack">
        <div className="controls">
          <ProfileField
            system="oa"
            blank="見出しから自動で判断"
            value={profile}
            onChange={setProfile}
          />
        </div>
        <FileImport
          path="imports/fire-oa"
          parameters={{ profile }}
          hint="CSV か Excel（.xlsx）。事案と救護者の2表は、1つの zip か、2シートの Excel にまとめてください。"
          onDone={() => setDone(true)}
        />
      </div>
      {isDone && doubts > 0 && (
        <Callout tone="warn" action={<LinkButton href="/transports/doubts">照合する</LinkButton>}>
          救急隊の登録と同じ搬送かどうか、決められなかった記録があります。
        </Callout>
      )}
    </Page>
  );
}

export function EmisImport(): ReactNode {
  const [profile, setProfile] = useState('');
  const [chosen, setKind] = useState<ReportKind>();
  const mode = useMode().data?.mode;
  const kind = chosen ?? (mode === 'DRILL' ? 'drill' : 'real');
  return (
    <Page title="EMIS の報告を取り込む">
      <div className="card stack">
        <div className="controls">
          <ProfileField
            system="emis"
            blank="ハブの標準様式"
            value={profile}
            onChange={setProfile}
          />
          <Choice<ReportKind>
            label="報告の種類"
            options={REPORT_KINDS}
            value={kind}
            onChange={setKind}
          />
        </div>
        <FileImport
          path="imports/emis"
          parameters={{ profile, drill: kind === 'drill' }}
          hint="EMIS から保存した CSV か Excel（.xlsx）。古い報告が新しい報告を上書きすることはありません。"
        />
      </div>
    </Page>
  );
}

export function RotaImport(): ReactNode {
  return (
    <Page title="輪番表を取り込む">
      <div className="card">
        <FileImport
          path="imports/rota"
          hint="1行が1つの当番の CSV か Excel（.xlsx）。列は「日付」「時間帯」「二次医療圏」「医療機関名」「診療科」です。登録済みの当番は消えません。"
        />
      </div>
    </Page>
  );
}
