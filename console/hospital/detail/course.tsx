import type { ReactNode } from 'react';
import type { HospitalDetailFragment, TransportMode } from '../../api/graph.generated.ts';
import { FIRST_AID, TOPICS } from '../../guidance/words.ts';
import { Card, Facts } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { nearTime } from '../../words/near-time.ts';
import { TIMES } from '../../words/patient.ts';

type Props = { patient: HospitalDetailFragment };

const MODES: Record<TransportMode, string> = {
  AMBULANCE: '救急車',
  AMBULANCE_WITH_FLIGHT_DOCTOR: '救急車（ヘリの医師が同乗）',
  HELICOPTER: 'ドクターヘリ',
};

export function FirstAid({ patient: { guidance } }: Props): ReactNode {
  if (guidance.length === 0) return null;
  return (
    <Card title="救急隊到着前の応急手当">
      {guidance.map(
        ({ startedAt, topics, firstAid, firstCompressionAt, confirmedByCrew }, index) => (
          <Facts
            key={index}
            of={{
              口頭指導: `${nearTime(startedAt)} ${topics.map((topic) => TOPICS[topic]).join('、')}`,
              行われた手当: firstAid.map((aid) => FIRST_AID[aid]).join('、') || '記録なし',
              胸骨圧迫の開始: firstCompressionAt && nearTime(firstCompressionAt),
              確認: confirmedByCrew ? '救急隊が現場で確認' : '通報者の申告（救急隊は未確認）',
            }}
          />
        ),
      )}
    </Card>
  );
}

export function Course({ patient: { timeline, transportMode, missions } }: Props): ReactNode {
  const times = (Object.keys(TIMES) as (keyof typeof TIMES)[]).map(
    (name) => [TIMES[name], timeline[name] && nearTime(timeline[name])] as const,
  );
  return (
    <Card title="搬送の経過">
      <Facts of={{ 搬送手段: MODES[transportMode], ...Object.fromEntries(times) }} />
      {missions?.map(({ id, number }) => (
        <LinkButton key={id} href={`/missions/${id}`}>
          ドクターヘリ {number} の状況
        </LinkButton>
      ))}
    </Card>
  );
}
