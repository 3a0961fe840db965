import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { CrewHospitalsDocument, type CrewHospitalsQuery } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { Button } from '../ui/button.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { CheckField, TextField } from '../ui/fields.tsx';
import { useProblemAt } from '../ui/form.tsx';
import { Loaded } from '../ui/loaded.tsx';
import styles from './crew.module.css';
import type { Named } from './form/details.ts';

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

/** A field that holds hospitals. */
export function HospitalPicker({
  label,
  name,
  chosen,
  onChange,
}: {
  label: string;
  name: string;
  chosen: readonly Named[];
  onChange: (chosen: Named[]) => void;
}): ReactNode {
  const problem = useProblemAt(name);
  const without = (id: string): Named[] => chosen.filter((hospital) => hospital.id !== id);
  return (
    <div className="field" role="group" aria-label={label}>
      <strong>{label}</strong>
      <ul className={`bare ${styles.lines}`}>
        {chosen.map((hospital) => (
          <li key={hospital.id}>
            <span>{hospital.name}</span>
            <Button kind="quiet" onClick={() => onChange(without(hospital.id))}>
              外す
            </Button>
          </li>
        ))}
      </ul>
      <DialogButton
        title={label}
        label={
          <>
            <Search />
            病院を探す
          </>
        }
      >
        {(close) => (
          <HospitalSearch
            actions={({ id, name }) => (
              <Button
                onClick={() => {
                  onChange([...without(id), { id, name }]);
                  close();
                }}
              >
                選ぶ
              </Button>
            )}
          />
        )}
      </DialogButton>
      {problem && <p className="problem small">{problem}</p>}
    </div>
  );
}
