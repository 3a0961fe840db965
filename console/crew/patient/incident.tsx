import { Helicopter, UserPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Card, Facts } from '../../ui/blocks.tsx';
import { Button, LinkButton } from '../../ui/button.tsx';
import { toast } from '../../ui/toasts.tsx';
import { WriteButton } from '../../ui/writes.tsx';
import { clockTime } from '../../words/time.ts';
import { atScene, isPersonal } from '../form/draft.ts';
import { listed } from '../form/particulars.tsx';
import { offering, type Scene } from '../form/scene.ts';
import type { Scenes } from '../form/scenes.ts';
import { useDraft } from '../form/use-draft.ts';
import { Guidance } from './guidance.tsx';
import { MoveButton } from './move.tsx';
import type { Case } from './use-patient.ts';

export function Incident({ shown, scenes }: { shown: Case; scenes: Scenes }): ReactNode {
  const { patient } = shown;
  const { incident, scene } = patient;
  const { draft, edit } = useDraft();
  const [, navigate] = useLocation();
  function addPatient(there: Scene): void {
    const shared = {
      ...offering(there),
      address: there.address ?? patient.address,
      arrivedAt: patient.timeline.sceneArrivedAt ?? there.arrivedAt,
      hasPatient: true,
    };
    // A draft may be of somebody at another scene.
    if (isPersonal(draft))
      toast('入力中の登録があります。事案が合っているか確かめてください。', 'warn');
    else
      edit((before) =>
        atScene(before.scene?.id === there.id ? before : { ...before, times: {} }, shared),
      );
    navigate('/new');
  }
  return (
    <Card title="事案">
      <Facts
        of={{
          覚知: scene?.calledAt && clockTime(scene.calledAt),
          通報内容: incident?.callText,
          傷病者: listed(...(incident?.patients.nodes ?? []).map(({ number }) => number).reverse()),
          多数傷病者: incident?.massCasualty && '都道府県にも、番号・区分・搬送先が見えます。',
        }}
      />
      {incident && <Guidance incidentId={incident.id} patientId={patient.id} />}
      {scene && (
        <Button onClick={() => addPatient(scene)}>
          <UserPlus />
          同じ事案の傷病者を追加
        </Button>
      )}
      {incident && !patient.closedAt && (
        <LinkButton href={`/incidents/${incident.id}/heli`}>
          <Helicopter />
          ドクターヘリを要請
        </LinkButton>
      )}
      <MoveButton shown={shown} scenes={scenes} />
      {incident && (
        <WriteButton
          kind="quiet"
          mutation="incidentUpdate"
          input={{ incidentId: incident.id, massCasualty: !incident.massCasualty }}
        >
          {incident.massCasualty ? '多数傷病者事案をやめる' : '多数傷病者事案にする'}
        </WriteButton>
      )}
    </Card>
  );
}
