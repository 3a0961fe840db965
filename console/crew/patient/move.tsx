import type { ReactNode } from 'react';
import { differing } from '../../api/differing.ts';
import { useStore } from '../../api/store.ts';
import { Button } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import styles from '../crew.module.css';
import { dispatchOf } from '../device/drafting.ts';
import type { Write } from '../device/entries.ts';
import { idOf } from '../device/holdings.ts';
import { writeSoon } from '../device/outbox.ts';
import { holdings } from '../device/storage.ts';
import { atScene } from '../form/draft.ts';
import { offering, type Scene } from '../form/scene.ts';
import { choicesOf, type Scenes } from '../form/scenes.ts';
import { correctionWrite } from './correction.tsx';
import type { Case } from './use-patient.ts';
import { detailsOf } from './view.ts';
import { whoIs } from './who.ts';

export const moveWrite = (scene?: Scene): Write => ({
  mutation: 'patientMove',
  input: { incidentId: scene?.id },
  scene: scene && offering(scene),
  label: '事案の変更',
});

function move({ patient, registration }: Case, scene?: Scene): void {
  // The hub takes back what the wrong call filled in. Until it has the patient, the phone must.
  if (registration) {
    const details = detailsOf(patient);
    const draft = { ...registration.draft, scene: patient.scene, details };
    const changes = differing(details, atScene(draft, scene ? offering(scene) : null).details);
    writeSoon(patient.id, correctionWrite(patient, changes));
  }
  writeSoon(patient.id, moveWrite(scene));
}

/** Moves a patient who was registered on the wrong incident. */
export function MoveButton({
  shown,
  scenes,
  onDone,
}: {
  shown: Case;
  scenes: Scenes;
  onDone?: () => void;
}): ReactNode {
  const { patient } = shown;
  const held = useStore(holdings);
  const known = scenes ? choicesOf(scenes).map(({ scene }) => scene) : [dispatchOf(held)];
  const others = known
    .filter((scene) => !!scene)
    .filter(
      ({ id, drill }) => id !== idOf(held, patient.scene?.id ?? '') && drill === patient.drill,
    );
  return (
    <DialogButton label="事案を変更する" title="どの事案の傷病者ですか">
      {(close) => {
        function choose(scene?: Scene): void {
          move(shown, scene);
          close();
          onDone?.();
        }
        return (
          <>
            <p className={styles.lead}>{whoIs(patient)}</p>
            <p>
              いまの事案から引き継いだ住所・年齢・性別は、選び直すと使いません。入力した内容と時刻は残ります。
            </p>
            {others.map((scene) => (
              <Button key={scene.id} kind="primary" onClick={() => choose(scene)}>
                {scene.label} {scene.address} に移す
              </Button>
            ))}
            <Button onClick={() => choose()}>新しい事案に移す</Button>
          </>
        );
      }}
    </DialogButton>
  );
}
