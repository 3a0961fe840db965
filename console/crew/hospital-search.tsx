import { useState, type ReactNode } from 'react';
import { CrewHospitalsDocument } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { CheckField, TextField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import styles from './crew.module.css';
import type { ListedHospital } from './device/holdings.ts';
import { usePhoneBook } from './device/phone-book.ts';
import { useOverdue } from './device/use-overdue.ts';

type Found = ListedHospital & { address?: string | null };

const inKatakana = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\s/g, '')
    .replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));

/** `unlisted` is offered what was typed, for a clinic that the hub's list lacks. */
export function HospitalSearch({
  actions,
  unlisted,
}: {
  actions: (hospital: Found) => ReactNode;
  unlisted?: (name: string) => ReactNode;
}): ReactNode {
  const home = useViewer().crew?.areas?.[0]?.code.slice(0, 2);
  const [typed, setTyped] = useState('');
  const [isNational, setNational] = useState(false);
  const search = typed.trim();
  const variables = { search: search || null, prefectureCode: isNational ? null : home };
  const read = useRead(CrewHospitalsDocument, variables, { keep: true });
  const isAway = useOverdue(!read.data) || Boolean(read.error?.mayPass);
  const usual = usePhoneBook().filter(({ name, nameKana }) =>
    inKatakana(`${name}${nameKana ?? ''}`).includes(inKatakana(search)),
  );
  const found: Found[] | undefined = isAway ? usual : read.data?.hospitals.nodes;
  return (
    <div className={`stack ${styles.search}`}>
      <TextField
        label="病院名"
        type="search"
        hint="名前の一部か、よみがなで探せます。"
        maxLength={100}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <CheckField
        label="ほかの都道府県も探す"
        checked={isNational}
        onChange={({ target }) => setNational(target.checked)}
      />
      {isAway && <p className="small">つながらないため、この端末にある病院から探します。</p>}
      <Loaded read={{ ...read, data: found }} empty="見つかりません。">
        {(hospitals) => (
          <ul className={`bare ${styles.lines}`}>
            {hospitals.map((hospital) => (
              <li key={hospital.id}>
                <span>
                  <strong>{hospital.name}</strong>
                  <span className={`small muted ${styles.under}`}>
                    {hospital.address}
                    {hospital.isMember === false && '（電話のみ）'}
                  </span>
                </span>
                {actions(hospital)}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      {read.data?.hospitals.pageInfo.hasNextPage && (
        <p className="small muted">ほかにもあります。名前で絞り込んでください。</p>
      )}
      {search && unlisted?.(search)}
    </div>
  );
}
