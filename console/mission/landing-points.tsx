import { useState, type ReactNode } from 'react';
import { MissionLandingPointsDocument } from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { useViewer } from '../shell/viewer.ts';
import { Page } from '../ui/blocks.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { SelectField, TextField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { PREFECTURES } from '../words/prefectures.ts';
import { HospitalPicker } from './hospital-picker.tsx';
import { KeepsDialogs } from './kept-dialog.tsx';
import { LandingPointForm } from './landing-point-form.tsx';
import { CHECKED, KEEPERS, LandingPoint } from './landing-point.tsx';
import styles from './mission.module.css';
import { Chosen } from './point-picker.tsx';

/** A plan's own rooftop pads are no landing points, and are checked by their hospital. */
function HospitalPadCheck({ onDone }: { onDone: () => void }): ReactNode {
  const own = useViewer().hospital;
  const [picked, setPicked] = useState<{ id: string; name: string }>();
  const hospital = own ?? picked;
  if (!hospital) return <HospitalPicker label="病院" onPick={setPicked} />;
  return (
    <WriteForm
      mutation="heliPadCheck"
      input={() => ({ hospitalId: hospital.id })}
      submit="点検済みにする"
      done={CHECKED}
      onDone={onDone}
    >
      {picked && <Chosen label="病院" name={picked.name} onClear={() => setPicked(undefined)} />}
      <p>
        災害運用が始まると、被災した都道府県の屋上ヘリポートは使えなくなります。安全に着陸できると確かめてから押してください。
      </p>
    </WriteForm>
  );
}

/** A whole page. Their keepers close and reopen landing points; the administrator also adds and corrects them. */
export function LandingPoints(): ReactNode {
  const { role } = useViewer();
  const [search, setSearch] = useState('');
  const [prefectureCode, setPrefecture] = useState('');
  const read = usePages(
    MissionLandingPointsDocument,
    { search: search.trim() || null, prefectureCode: prefectureCode || null },
    ({ landingPoints }) => landingPoints,
    { keep: true },
  );
  const actions = (
    <>
      {(KEEPERS.includes(role) || role === 'HOSPITAL') && (
        <DialogButton label="病院屋上の点検を記録" title="被災後の屋上ヘリポートの点検">
          {(close) => <HospitalPadCheck onDone={close} />}
        </DialogButton>
      )}
      {role === 'ADMIN' && (
        <DialogButton kind="primary" label="場所を追加" title="離着陸場所を追加">
          {(close) => <LandingPointForm onDone={close} />}
        </DialogButton>
      )}
    </>
  );
  return (
    <Page title="離着陸場所" actions={actions}>
      <div className="fields">
        <TextField
          type="search"
          label="名前で探す"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <SelectField
          label="都道府県"
          blank="すべて"
          options={PREFECTURES}
          value={prefectureCode}
          onChange={({ target }) => setPrefecture(target.value)}
        />
      </div>
      <KeepsDialogs>
        <Loaded
          read={read}
          empty="該当する場所はありません。場所の登録は、システム管理者が行います。"
        >
          {(points) => (
            <div className={styles.cards}>
              {points.map((point) => (
                <LandingPoint key={point.id} point={point} />
              ))}
            </div>
          )}
        </Loaded>
      </KeepsDialogs>
    </Page>
  );
}
