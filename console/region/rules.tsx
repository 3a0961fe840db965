import type { ReactNode } from 'react';
import {
  AreaRulesDocument,
  type NoticePolicy,
  type NoticeReach,
  type RankingWeights,
} from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { Card, Facts } from '../ui/blocks.tsx';
import { CheckField, Choice, NumberField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { WriteDialog } from '../ui/writes.tsx';

const REACHES: Record<NoticeReach, string> = {
  WHOLE_AREA: '医療圏のすべてに一斉',
  LIKELIEST: '候補の上位から順に',
};

function Policy({ areaCode, policy }: { areaCode: string; policy: NoticePolicy }): ReactNode {
  const { reach, hospitalsAtOnce, widenAfterSeconds, includesComplaint } = policy;
  const change = (
    <WriteDialog
      label="変更"
      title="通知のしかたを変更"
      submit="保存する"
      done="保存しました。"
      mutation="noticePolicySet"
      input={(values) => ({
        areaCode,
        ...values.changed((form) => ({
          reach: form.given<NoticeReach>('reach'),
          hospitalsAtOnce: form.number('hospitalsAtOnce'),
          widenAfterSeconds: form.number('widenAfterSeconds'),
          includesComplaint: form.flag('includesComplaint'),
        })),
      })}
    >
      <Choice label="通知する医療機関" name="reach" options={REACHES} defaultValue={reach} />
      <NumberField
        label="一度に通知する数"
        name="hospitalsAtOnce"
        required
        hint="上位から順のとき。1～20"
        defaultValue={hospitalsAtOnce}
      />
      <NumberField
        label="次に広げるまでの秒数"
        name="widenAfterSeconds"
        required
        hint="上位から順のとき、受入可がないまま待つ時間。10～1800"
        defaultValue={widenAfterSeconds}
      />
      <CheckField
        label="SMS などの通知に主訴を入れる"
        name="includesComplaint"
        defaultChecked={includesComplaint}
      />
    </WriteDialog>
  );
  return (
    <Card title="医療機関への通知" actions={change}>
      <p className="muted">
        新しい傷病者を知らせる範囲です。通知がなくても、医療圏の参加医療機関はすべて、一覧で傷病者を見られます。
      </p>
      <Facts
        of={{
          通知する医療機関: REACHES[reach],
          一度に通知する数: reach === 'LIKELIEST' && hospitalsAtOnce,
          次に広げるまで: reach === 'LIKELIEST' && `${widenAfterSeconds}秒`,
          通知に主訴を: includesComplaint ? '入れる' : '入れない',
        }}
      />
    </Card>
  );
}

const FACTORS: [keyof RankingWeights, string][] = [
  ['answers', '受入可の回答（加点）'],
  ['membership', 'ハブに不参加（減点）'],
  ['damage', '被災（減点）'],
  ['capability', '必要な診療への対応'],
  ['distance', '距離 30km ごと（減点）'],
  ['familyHospital', 'かかりつけ（加点）'],
  ['severity', '重症度に合う救急体制'],
  ['rota', '輪番の当番（加点）'],
  ['load', '直近の受入・不可（減点）'],
  ['beds', '空床の有無'],
];

function Weights({ areaCode, weights }: { areaCode: string; weights: RankingWeights }): ReactNode {
  const change = (
    <WriteDialog
      label="変更"
      title="候補の順位の重みを変更"
      submit="保存する"
      done="保存しました。"
      mutation="rankingWeightsSet"
      input={(values) => ({
        areaCode,
        ...values.changed((form) =>
          Object.fromEntries(FACTORS.map(([name]) => [name, form.number(name)])),
        ),
      })}
    >
      <p>0～100 で入力します。空欄にすると初期値に戻ります。</p>
      <div className="fields">
        {FACTORS.map(([name, label]) => (
          <NumberField key={name} label={label} name={name} defaultValue={weights[name]} />
        ))}
      </div>
    </WriteDialog>
  );
  return (
    <Card title="候補の順位の重み" actions={change}>
      <p className="muted">
        救急隊に示す搬送先候補の順位を決めます。初期値は医学的に検証されたものではありません。メディカルコントロール協議会で決めてください。
      </p>
      <Facts of={Object.fromEntries(FACTORS.map(([name, label]) => [label, weights[name]]))} />
    </Card>
  );
}

export function AreaRules({ areaCode }: { areaCode: string }): ReactNode {
  return (
    <Loaded read={useRead(AreaRulesDocument, { areaCode })}>
      {({
        medicalAreas: {
          nodes: [area],
        },
      }) => (
        <div className="columns">
          {area?.noticePolicy && <Policy areaCode={areaCode} policy={area.noticePolicy} />}
          {area && <Weights areaCode={areaCode} weights={area.rankingWeights} />}
        </div>
      )}
    </Loaded>
  );
}
