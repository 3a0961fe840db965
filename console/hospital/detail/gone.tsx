import type { ReactNode } from 'react';
import {
  HospitalPatientEventsDocument,
  type HospitalPatientEventsQuery,
  type PatientEventKind,
} from '../../api/graph.generated.ts';
import { ask, type Answer } from '../../api/graph.ts';
import { useLoad } from '../../api/use-read.ts';
import { Callout } from '../../ui/blocks.tsx';

/** A patient whom the screen showed, and where the feed stood then. */
export interface Sighting {
  id: string;
  number: string;
  cursor: string;
}

const REASONS: Partial<Record<PatientEventKind, string>> = {
  CONFIRMED: '他の医療機関が先に受入を確定しました。自院の受入にはなっていません。',
  DESTINATION_RECORDED: '救急隊が他の医療機関を搬送先にしました。自院へは搬送されません。',
  REDIRECTED: '救急隊が搬送先を変更しました。自院へは搬送されません。',
  CANCELLED: '搬送が取り消されました。自院へは搬送されません。',
  CONFIRMATION_WITHDRAWN: '受入確定を取り下げました。自院の患者ではなくなりました。',
  UPDATED: '救急隊が照会先を変更し、自院は対象から外れました。',
  EXPIRED: '登録から48時間が過ぎました。転帰は「転帰」の画面から入力できます。',
};

/** A hospital hears of the change by which it loses sight of a patient, and of none after it. */
async function lastChange({ id, cursor }: Sighting): Promise<Answer<PatientEventKind | undefined>> {
  let kind: PatientEventKind | undefined;
  let after: string | null = cursor;
  while (after) {
    const answer: Answer<HospitalPatientEventsQuery> = await ask(HospitalPatientEventsDocument, {
      after,
    });
    const { nodes, pageInfo } = answer.data.patientEvents;
    kind = nodes.findLast(({ patientId }) => patientId === id)?.kind ?? kind;
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  }
  return { data: kind };
}

/** Says why a patient who was open is no longer there. */
export function Gone({ sighting }: { sighting: Sighting }): ReactNode {
  const { data: kind } = useLoad(sighting.id, () => lastChange(sighting));
  return (
    <Callout tone="warn">
      <h2>{sighting.number} は表示できなくなりました</h2>
      <p>
        {(kind && REASONS[kind]) ??
          '他院に決まったか、搬送が取り消されたか、表示の期限が過ぎました。'}
      </p>
    </Callout>
  );
}
