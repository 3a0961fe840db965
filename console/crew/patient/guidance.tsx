import type { ReactNode } from 'react';
import { CrewGuidanceDocument } from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { FIRST_AID, named, TOPICS } from '../../guidance/words.ts';
import { Alert } from '../../shell/alerts/alert.tsx';
import { Outage } from '../../shell/connection.tsx';
import { Facts } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { clockTime } from '../../words/time.ts';
import type { Scene } from '../form/scene.ts';

/** What the dispatcher taught the caller, apart from what is known to concern another patient. */
export function Guidance({
  incidentId,
  patientId,
}: {
  incidentId: string;
  patientId?: string;
}): ReactNode {
  const { data } = useRead(CrewGuidanceDocument, { incidentId }, { live: ['guidance'] });
  const logs = data?.incident?.guidanceLogs
    ?.filter(({ patient }) => !patient || !patientId || patient.id === patientId)
    .map((log) => (
      <section key={log.id} className="stack" aria-label="口頭指導">
        <h3>
          口頭指導（{clockTime(log.startedAt)} 開始{log.state === 'OPEN' && '・指導中'}）
        </h3>
        <Facts
          of={{
            指導内容: named(TOPICS, log.topics),
            応急手当: named(FIRST_AID, log.firstAid),
            胸骨圧迫:
              log.bystanderCpr &&
              (log.firstCompressionAt ? `${clockTime(log.firstCompressionAt)} から` : 'あり'),
            現場確認: log.confirmedAt ? '確認済み' : '未確認（通報者の話）',
          }}
        />
        <LinkButton href={`/guidance/${log.id}`}>記録を見る・現場の状況を伝える</LinkButton>
      </section>
    ));
  return (
    <>
      <Outage of="guidance" />
      {logs}
    </>
  );
}

/**
 * On every screen, for as long as a dispatcher is guiding a caller of this incident. It names the
 * place, since it may stand above another incident's patient.
 */
export function GuidanceAlert({ scene }: { scene: Scene }): ReactNode {
  const { data } = useRead(CrewGuidanceDocument, { incidentId: scene.id }, { live: ['guidance'] });
  return data?.incident?.guidanceLogs
    ?.filter(({ state }) => state === 'OPEN')
    .map(({ id, topics, firstCompressionAt }) => (
      <Alert
        key={id}
        urgency="normal"
        action={<LinkButton href={`/guidance/${id}`}>見る</LinkButton>}
      >
        <strong>口頭指導中：{scene.address ?? scene.label}</strong> {named(TOPICS, topics)}
        {firstCompressionAt && `（胸骨圧迫 ${clockTime(firstCompressionAt)} から）`}
      </Alert>
    ));
}
