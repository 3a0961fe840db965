import type { ReactNode } from 'react';
import type { HospitalDetailFragment } from '../../api/graph.generated.ts';
import { FIRST_AID, TOPICS } from '../../guidance/words.ts';
import { Card, Facts } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { nearTime } from '../../words/near-time.ts';
import { TIMES, TRANSPORT_MODES } from '../../words/patient.ts';

type Props = { patient: HospitalDetailFragment };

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
      <Facts of={{ 搬送手段: TRANSPORT_MODES[transportMode], ...Object.fromEntries(times) }} />
      {missions?.map(({ id, number }) => (
        <LinkButton key={id} href={`/missions/${id}`}>
          ドクターヘリ {number} の状況
        </LinkButton>
      ))}
    </Card>
  );
}
