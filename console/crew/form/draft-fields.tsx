import type { ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import type { Problem } from '../../api/http.ts';
import { Card } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { readVitals, vitalsLine, type VitalsEntry } from '../../vitals/entry.ts';
import { VitalsFields } from '../../vitals/fields.tsx';
import { Camera } from '../camera/camera.tsx';
import type { Details } from './details.ts';
import type { Draft, EditDraft } from './draft.ts';
import { Condition, Person } from './essentials.tsx';
import { Fold } from './fold.tsx';
import type { Gps } from './gps.tsx';
import { isAmong, Particulars } from './particulars.tsx';
import { SceneCard } from './scene-card.tsx';
import { describedWords } from './scene.ts';
import { rejoined, type Scenes } from './scenes.ts';

/** All the fields of a registration. `children` go under its incident. */
export function DraftFields({
  draft,
  edit,
  scenes,
  gps,
  problems,
  onEnded,
  children,
}: {
  draft: Draft;
  edit: EditDraft;
  scenes: Scenes;
  gps: Gps;
  problems: readonly Problem[];
  /** The crew has ended the draft's incident with no patient. */
  onEnded: () => void;
  children?: ReactNode;
}): ReactNode {
  const editing = {
    details: draft.details,
    set: (changes: Partial<Details>) =>
      edit((before) => ({ ...before, details: { ...before.details, ...changes } })),
  };
  function measure(changes: VitalsEntry): void {
    const measuredAt = now().toISOString();
    edit((before) => ({ measuredAt, ...before, vitals: { ...before.vitals, ...changes } }));
  }
  const { estimatedAge, sex, birth } = draft.details;
  const offered = estimatedAge || sex || birth ? undefined : draft.scene?.offered;
  return (
    <>
      <SceneCard
        scene={draft.scene}
        scenes={scenes}
        onChoose={(scene) => edit((before) => rejoined(before, scene, scenes))}
        onEnded={onEnded}
      />
      {children}
      <Condition {...editing} />
      {offered && (
        <Button onClick={() => editing.set(offered)}>
          通報の「{describedWords(offered)}」をこの傷病者に使う
        </Button>
      )}
      <Person {...editing} />
      <Fold
        title="バイタル"
        summary={vitalsLine(readVitals(draft.vitals).vitals)}
        opens={isAmong(problems, 'vitals')}
      >
        <VitalsFields entry={draft.vitals} set={measure} />
      </Fold>
      <Card title="写真・動画">
        <Camera
          shots={draft.shots}
          edit={(step) => edit((before) => ({ ...before, shots: step(before.shots) }))}
        />
      </Card>
      <Particulars
        {...editing}
        problems={problems}
        gps={gps}
        withoutPosition={
          draft.scene?.hasPosition ? '指令の位置を送ります。' : '登録するときの現在地を送ります。'
        }
      />
    </>
  );
}
