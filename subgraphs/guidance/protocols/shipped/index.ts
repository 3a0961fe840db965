// Logs name these versions. To change one, add a version; a test holds their digests.
import { checkedDefinition, type Draft } from '../definition.ts';
import type { Protocol } from '../tables.ts';
import { CHOKING } from './akita-choking.ts';
import { COMPRESSIONS, TRAINED_CALLER } from './akita-cpr.ts';
import { AMPUTATION, BLEEDING, BURN } from './akita-injuries.ts';
import { INTAKE as AKITA_INTAKE } from './akita-intake.ts';
import { ENDINGS } from './drafting.ts';
import { INTAKE as NISHINOMIYA_INTAKE } from './nishinomiya-intake.ts';
import { TOPICS } from './nishinomiya-topics.ts';

function shipped(
  version: number,
  draft: Pick<Draft, 'key' | 'title' | 'source' | 'steps'>,
): Protocol {
  const entries = { opening: 'call-type', start: 'situation', cprStart: 'cpr-prepare' };
  const definition = checkedDefinition({ ...entries, ...draft });
  return { key: draft.key, version, departmentId: null, publishedAt: null, definition };
}

export const SHIPPED: readonly Protocol[] = [
  shipped(1, {
    key: 'akita',
    title: '口頭指導（秋田県の手順にもとづく見本）',
    source:
      '秋田県MC協議会「口頭指導プロトコル」（2022年10月改正）の解説文から書き起こした。各手当の流れ図は参照できていない。背部叩打の位置は訓練想定の文例による。',
    steps: [
      ...AKITA_INTAKE,
      ...COMPRESSIONS,
      ...TRAINED_CALLER,
      ...CHOKING,
      ...BLEEDING,
      ...BURN,
      ...AMPUTATION,
      ...ENDINGS,
    ],
  }),
  shipped(1, {
    key: 'nishinomiya',
    title: '口頭指導（西宮市の手順にもとづく見本）',
    source:
      '西宮市消防局「口頭指導に関する実施要綱」（2024年3月改正）の別表から書き起こした。流れ図は参照できておらず、欠けた部分は秋田県の手順で補った。',
    steps: [...NISHINOMIYA_INTAKE, ...TOPICS, ...ENDINGS],
  }),
];
