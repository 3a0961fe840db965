import { useState, type ReactNode } from 'react';
import { CrewHospitalsDocument, type CrewHospitalsQuery } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { CheckField, TextField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import styles from './crew.module.css';

type Found = CrewHospitalsQuery['hospitals']['nodes'][number];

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
      <Loaded read={{ ...read, data: read.data?.hospitals.nodes }} empty="見つかりません。">
        {(hospitals) => (
          <ul className={`bare ${styles.lines}`}>
            {hospitals.map((hospital) => (
              <li key={hospital.id}>
                <span>
                  <strong>{hospital.name}</strong>
                  <span className={`small muted ${styles.under}`}>
                    {hospital.address}
                    {!hospital.isMember && '（電話のみ）'}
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
