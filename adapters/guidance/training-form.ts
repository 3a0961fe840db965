import { ask } from '../../platform/graph/port.ts';
import { messages } from '../../platform/messages.ts';
import { Failure } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';
import { fields, page } from '../sheets/page.ts';
import { day, dayAndTime, time } from '../sheets/words.ts';

interface Training {
  item: { category: string; title: string } | null;
  startedAt: string;
  endedAt: string;
  lecturer: { name: string };
  participants: { name: string }[];
  content: string | null;
}

const TRAINING = `query ($id: ID!) { training: guidanceTraining(id: $id) {
  item { category title } startedAt endedAt lecturer { name } participants { name } content
} }`;

/** Form 2. */
export async function trainingForm(context: Context, id: string): Promise<string> {
  const { training } = await ask<{ training: Training | null }>(context, TRAINING, { id });
  if (!training) throw new Failure(404, messages.NOT_FOUND('研修', 'training'));
  const { item, startedAt, endedAt, lecturer, participants, content } = training;
  const body = fields('実施結果', [
    [['研修分類', item?.category]],
    [['具体的項目', item?.title]],
    [
      ['実施年月日', day(startedAt)],
      ['実施時間', `${time(startedAt)} ～ ${time(endedAt)}`],
    ],
    [['講師', lecturer.name]],
    [['参加者名', participants.map(({ name }) => name).join('、')]],
    [['研修内容', content]],
  ]);
  return page(
    '口頭指導に係る救急研修実施結果報告書',
    '第2号',
    dayAndTime(context.clock.now()),
    body,
    '様式',
  );
}
