import { Helicopter, UserPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { CrewPatientFragment } from '../../api/graph.generated.ts';
import { Card, Facts } from '../../ui/blocks.tsx';
import { Button, LinkButton } from '../../ui/button.tsx';
import { toast } from '../../ui/toasts.tsx';
import { WriteButton } from '../../ui/writes.tsx';
import { clockTime } from '../../words/time.ts';
import { atScene } from '../form/draft.ts';
import { listed } from '../form/particulars.tsx';
import { sceneOf } from '../form/scenes.ts';
import { useDraft } from '../form/use-draft.ts';
import { Guidance } from './guidance.tsx';

export function Incident({
  incident,
  patientId,
}: {
  incident: NonNullable<CrewPatientFragment['incident']>;
  patientId: string;
}): ReactNode {
  const { isBegun, edit } = useDraft();
  const [, navigate] = useLocation();
  const { id: incidentId, calledAt, callText, massCasualty, patients } = incident;
  function addPatient(): void {
    // A draft may be of somebody at another scene.
    if (isBegun) toast('入力中の登録があります。事案が合っているか確かめてください。', 'warn');
    else edit((draft) => atScene(draft, sceneOf(incident)));
    navigate('/new');
  }
  return (
    <Card title="事案">
      <Facts
        of={{
          覚知: calledAt && clockTime(calledAt),
          通報内容: callText,
          傷病者: listed(...patients.nodes.map(({ number }) => number).reverse()),
          多数傷病者: massCasualty && '都道府県にも、番号・区分・搬送先が見えます。',
        }}
      />
      <Guidance incidentId={incidentId} patientId={patientId} />
      <Button onClick={addPatient}>
        <UserPlus />
        同じ事案の傷病者を追加
      </Button>
      <LinkButton href={`/incidents/${incidentId}/heli`}>
        <Helicopter />
        ドクターヘリを要請
      </LinkButton>
      <WriteButton
        kind="quiet"
        mutation="incidentUpdate"
        input={{ incidentId, massCasualty: !massCasualty }}
      >
        {massCasualty ? '多数傷病者事案をやめる' : '多数傷病者事案にする'}
      </WriteButton>
    </Card>
  );
}
