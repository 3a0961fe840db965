import type { ReactNode } from 'react';
import type { Aircraft } from '../mission/fleet.tsx';
import styles from '../mission/mission.module.css';
import { StateBadge } from '../mission/parts.tsx';
import { AIRCRAFT_STATES } from '../mission/words.ts';
import { useViewer } from '../shell/viewer.ts';
import { Card } from '../ui/blocks.tsx';
import { TextField } from '../ui/fields.tsx';
import { WriteButton, WriteDialog } from '../ui/writes.tsx';

function Service({
  aircraft: { id: aircraftId, name, phone, inService },
}: {
  aircraft: Aircraft;
}): ReactNode {
  return (
    <div className="row">
      {inService ? (
        <WriteDialog
          label="運休にする"
          title={`${name}を運休にする`}
          opener={{ kind: 'wary' }}
          mutation="aircraftUpdate"
          input={() => ({ aircraftId, inService: false })}
          submit="運休にする"
          look={{ kind: 'danger' }}
          done="運休にしました"
        >
          <p>
            再開するまで、この機体では出動できません。消防や病院の要請画面に「運休中」と表示されます。出動中の事案は続きます。
          </p>
        </WriteDialog>
      ) : (
        <WriteButton
          mutation="aircraftUpdate"
          input={{ aircraftId, inService: true }}
          kind="go"
          done="運航を再開しました"
        >
          運航を再開
        </WriteButton>
      )}
      <WriteDialog
        label="名前・電話"
        title="機体の名前と要請電話"
        opener={{ kind: 'quiet' }}
        mutation="aircraftUpdate"
        input={(values) => ({
          aircraftId,
          ...values.changed((form) => ({ name: form.given('name'), phone: form.text('phone') })),
        })}
        submit="保存する"
        done="保存しました"
      >
        <TextField
          label="名前・コールサイン"
          name="name"
          required
          maxLength={100}
          defaultValue={name}
        />
        <TextField label="要請ホットライン" name="phone" type="tel" defaultValue={phone ?? ''} />
      </WriteDialog>
    </div>
  );
}

export function Fleet({ fleet }: { fleet: readonly Aircraft[] }): ReactNode {
  const isDesk = useViewer().role === 'HELI_DESK';
  return (
    <Card title="機体">
      <ul className={`bare ${styles.rows}`}>
        {fleet.map((aircraft) => (
          <li key={aircraft.id} className={styles.line}>
            <div>
              <p className={styles.state}>
                <StateBadge of={AIRCRAFT_STATES[aircraft.state]} />
              </p>
              <strong>{aircraft.name}</strong>
            </div>
            {isDesk && <Service aircraft={aircraft} />}
          </li>
        ))}
      </ul>
    </Card>
  );
}
