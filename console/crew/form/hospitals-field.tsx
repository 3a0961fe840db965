import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { useProblemAt } from '../../ui/form.tsx';
import styles from '../crew.module.css';
import { HospitalSearch } from '../hospital-search.tsx';
import type { Named } from './details.ts';

export function HospitalsField({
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
