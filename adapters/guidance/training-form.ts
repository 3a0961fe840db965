// Form 2, for a class or for a drill.
import { ask } from '../../platform/graph/port.ts';
import { messages } from '../../platform/messages.ts';
import { Failure } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';
import type { Content } from '../sheets/html.ts';
import { fields, list, page } from '../sheets/page.ts';
import { day, dayAndTime, time } from '../sheets/words.ts';

type Person = { name: string };
type Item = { category: string; title: string } | null;

interface Drill {
  item: Item;
  startedAt: string;
  finishedAt: string | null;
  trainee: Person;
  trainer: Person | null;
  scenario: { title: string } | null;
  results: { met: boolean | null; checkpoint: { text: string } }[] | null;
}

interface Report {
  item: Item;
  startedAt: string;
  endedAt: string;
  lecturer: Person | null;
  participants: Person[];
  content: string | null;
}

const DRILL_FIELDS = `item { category title } startedAt finishedAt trainee { name } trainer { name }
  scenario { title } results { met checkpoint { text } }`;
const DRILL = `query ($id: ID!) { drill: guidanceDrill(id: $id) { ${DRILL_FIELDS} } }`;
const TRAINING = `query ($id: ID!) { training: guidanceTraining(id: $id) {
  item { category title } startedAt endedAt lecturer { name } participants { name } content
  drills { ${DRILL_FIELDS} }
} }`;

function scoreOf({ results }: Drill): string {
  const all = results ?? [];
  return `${all.length}項目中 ${all.filter(({ met }) => met).length}項目できた`;
}

function reportPage({ clock }: Context, report: Report, more: Content): string {
  const { item, startedAt, endedAt, lecturer, participants, content } = report;
  const body = fields('実施結果', [
    [['研修分類', item?.category]],
    [['具体的項目', item?.title]],
    [
      ['実施年月日', day(startedAt)],
      ['実施時間', `${time(startedAt)} ～ ${time(endedAt)}`],
    ],
    [['講師', lecturer?.name]],
    [['参加者名', participants.map(({ name }) => name).join('、')]],
    [['研修内容', content]],
  ]);
  const title = '口頭指導に係る救急研修実施結果報告書';
  return page(title, '第2号', dayAndTime(clock.now()), [body, more], '様式');
}

export async function trainingForm(context: Context, id: string): Promise<string> {
  type Training = Report & { drills: Drill[] };
  const { training } = await ask<{ training: Training | null }>(context, TRAINING, { id });
  if (!training) throw new Failure(404, messages.NOT_FOUND('研修', 'training'));
  const drills = training.drills.map((drill) => [
    drill.trainee.name,
    drill.scenario?.title,
    scoreOf(drill),
  ]);
  const headers = ['受けた人', '想定', '結果'];
  return reportPage(context, training, drills.length > 0 && list('訓練', headers, drills));
}

export async function drillForm(context: Context, id: string): Promise<string> {
  const { drill } = await ask<{ drill: Drill | null }>(context, DRILL, { id });
  if (!drill?.finishedAt)
    throw new Failure(404, messages.NOT_FOUND('終了した訓練', 'finished drill'));
  const report = {
    ...drill,
    endedAt: drill.finishedAt,
    lecturer: drill.trainer,
    participants: [drill.trainee],
    content: `想定「${drill.scenario?.title}」　${scoreOf(drill)}`,
  };
  const results = (drill.results ?? []).map(({ met, checkpoint }) => [
    checkpoint.text,
    met === null ? '未採点' : met ? 'できた' : 'できなかった',
  ]);
  return reportPage(context, report, list('評価', ['評価項目', '結果'], results));
}
