import { useState, type ReactNode } from 'react';
import { MissionAdviceDocument, type HeliAdvice } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { Callout, type Tone } from '../ui/blocks.tsx';
import { CheckField, Choices, optionsOf } from '../ui/fields.tsx';
import type { Plan } from './fleet.tsx';

const ADVICE: Record<HeliAdvice, [string, Tone]> = {
  REQUEST: ['要請基準に該当します。', 'good'],
  NOT_MET: ['現場所見の基準には該当しません。必要と判断すれば要請できます。', 'info'],
  CARDIAC_ARREST: ['心肺停止で、要請できる例外に当たりません。', 'warn'],
  EXCLUDED: ['ヘリの搬送対象外です。医師が出動しても、搬送は陸路になります。', 'bad'],
};

/** What the crew found, as the fields `findings`, `cardiacArrest` and `exclusions`, with the plan's advice. */
export function Findings({
  plan,
  prefectureCode,
}: {
  plan: Plan;
  prefectureCode?: string;
}): ReactNode {
  const [findings, setFindings] = useState<string[]>([]);
  const [exclusions, setExclusions] = useState<string[]>([]);
  const [cardiacArrest, setArrest] = useState(false);
  const skip = findings.length + exclusions.length === 0 && !cardiacArrest;
  const { data } = useRead(
    MissionAdviceDocument,
    { plan: plan.key, findings, exclusions, cardiacArrest, prefectureCode },
    { skip, keep: true },
  );
  const all =
    (plan.criteria.find((each) => each.prefectureCode === prefectureCode) ?? plan.criteria[0])
      ?.findings ?? [];
  const advice = data && ADVICE[data.heliSceneAssessment.advice];
  return (
    <>
      {[...new Set(all.map(({ group }) => group))].map((group) => (
        <Choices
          key={group}
          label={group}
          name="findings"
          value={findings}
          onChange={setFindings}
          options={optionsOf(all.filter((each) => each.group === group))}
        />
      ))}
      <CheckField
        name="cardiacArrest"
        label="現在、心肺停止"
        checked={cardiacArrest}
        onChange={({ target }) => setArrest(target.checked)}
      />
      <Choices
        label="搬送対象外に当たるもの"
        name="exclusions"
        value={exclusions}
        onChange={setExclusions}
        options={optionsOf(plan.exclusions)}
      />
      {advice && <Callout tone={advice[1]}>{advice[0]}</Callout>}
    </>
  );
}
