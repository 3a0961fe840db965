import { randomUUID } from 'node:crypto';
import { lockName } from '../../../platform/database/database.ts';
import { Feed } from '../../../platform/events/feed-fields.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { AnswerEvent } from '../models.ts';
import { Answers, type AcceptanceAnswer } from './tables.ts';

export const answerFeed = new Feed<AnswerEvent>('answers');

type Key = Pick<AcceptanceAnswer, 'patientId' | 'hospitalId'>;
type Said = Pick<AcceptanceAnswer, 'decision' | 'reason' | 'lapsed' | 'answeredAt'>;

export async function lockAnswer({ db }: Transaction, key: Key): Promise<AcceptanceAnswer | null> {
  await lockName(db, `answer ${key.patientId} ${key.hospitalId}`);
  return db.findOneBy(Answers, key);
}

/** Stores what a hospital says now, in place of its locked earlier answer, and tells of it. */
export async function saveAnswer(
  tx: Transaction,
  kind: AnswerEvent['kind'],
  { earlier, ...answer }: Key & Said & { earlier: AcceptanceAnswer | null },
  { number, audience }: { number: string; audience: string[] },
): Promise<void> {
  const { patientId, hospitalId, decision } = answer;
  const version = (earlier?.version ?? 0) + 1;
  await tx.db.upsert(Answers, { ...answer, id: earlier?.id ?? randomUUID(), version }, ['id']);
  const data: AnswerEvent['data'] = { patientId, hospitalId, patientNumber: number, decision };
  tx.publish({ feed: answerFeed.name, kind, data, audience });
}
