import { useState, type ReactNode } from 'react';
import {
  MissionHospitalSearchDocument,
  MissionListedHospitalsDocument,
  type Availability,
  type MissionHospitalFragment,
} from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { Badge, type Tone } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { Choice, TextField } from '../ui/fields.tsx';
import { isComposing } from '../ui/is-composing.ts';
import { Loaded } from '../ui/loaded.tsx';
import { AVAILABILITIES } from '../words/capacity.ts';
import styles from './mission.module.css';
import { More } from './parts.tsx';
import { CONDITIONS } from './words.ts';

export type PickedHospital = MissionHospitalFragment & { listed: boolean };

const OBSTACLES: Partial<Record<Availability, Tone>> = {
  LIMITED: 'warn',
  FULL: 'bad',
  DIVERTING: 'bad',
  CANNOT_RECEIVE: 'bad',
};

/** The plan's hospitals, the base first, and any other by its name. */
export function HospitalPicker({
  label,
  plan,
  except,
  onPick,
}: {
  label: string;
  plan?: string;
  except?: string;
  onPick: (hospital: PickedHospital) => void;
}): ReactNode {
  const [typed, setTyped] = useState('');
  const search = typed.trim();
  const read = useRead(MissionListedHospitalsDocument, { plan: plan ?? '' }, { skip: !plan });
  const found = useRead(MissionHospitalSearchDocument, { search }, { skip: !search, keep: true });
  const entries = [...(read.data?.heliPlan?.hospitals ?? [])].sort(
    (a, b) => Number(b.isBase) - Number(a.isBase),
  );

  function option(hospital: MissionHospitalFragment): ReactNode {
    const entry = entries.find(
      (each) =>
        each.hospital?.id === hospital.id ||
        (each.nationalListId && each.nationalListId === hospital.nationalListId),
    );
    const obstacle = OBSTACLES[hospital.capacity.availability];
    return (
      hospital.id !== except && (
        <Button
          key={hospital.id}
          className={styles.option}
          onClick={() => onPick({ ...hospital, listed: Boolean(entry) })}
        >
          <span className="row">
            <strong>{hospital.name}</strong>
            {entry?.isBase && <Badge tone="info">基地病院</Badge>}
            {obstacle && (
              <Badge tone={obstacle}>{AVAILABILITIES[hospital.capacity.availability]}</Badge>
            )}
          </span>
          <span className="small muted">{entry?.padName ?? hospital.address}</span>
        </Button>
      )
    );
  }
  const unlinked = entries.filter(({ hospital }) => !hospital);
  return (
    <div className={styles.options}>
      <TextField
        type="search"
        label={`${label}を名前で探す`}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) =>
          event.key === 'Enter' && !isComposing(event) && event.preventDefault()
        }
      />
      <Loaded read={plan ? read : { data: { heliPlan: null }, error: undefined }}>
        {() =>
          search ? (
            <Loaded
              read={{ ...found, data: found.data?.hospitals.nodes }}
              empty="見つかりません。名前の一部で探してください。"
            >
              {(hospitals) => hospitals.map(option)}
            </Loaded>
          ) : (
            <>
              {entries.map(({ hospital }) => hospital && option(hospital))}
              {unlinked.length > 0 && (
                <More title="運航要領にある、ほかの病院から探す">
                  {unlinked.map(({ id, name }) => (
                    <Button key={id} className={styles.option} onClick={() => setTyped(name)}>
                      {name}
                    </Button>
                  ))}
                </More>
              )}
            </>
          )
        }
      </Loaded>
    </div>
  );
}

export function ConditionField(): ReactNode {
  return (
    <Choice
      label="着陸と院内までの搬送"
      name="condition"
      options={CONDITIONS}
      hint="運航要領の搬送先一覧にない病院です。当てはまるものを選んでください。"
    />
  );
}
