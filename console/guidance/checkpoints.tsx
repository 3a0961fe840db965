import type { ReactNode } from 'react';
import type { GuidanceDrillResultsFragment } from '../api/graph.generated.ts';
import { Badge, Card } from '../ui/blocks.tsx';
import { WriteButton } from '../ui/writes.tsx';

export function scoreOf(results: readonly { met: boolean | null }[]): string {
  const unscored = results.filter(({ met }) => met === null).length;
  return `${results.length}項目中 ${results.filter(({ met }) => met).length}項目できた${unscored > 0 ? `（未採点 ${unscored}）` : ''}`;
}

const MARKS = [
  [true, 'できた', 'go'],
  [false, 'できなかった', 'danger'],
] as const;

export function Checkpoints({
  drill: { id, results },
  scores,
}: {
  drill: GuidanceDrillResultsFragment;
  scores: boolean;
}): ReactNode {
  return (
    results && (
      <Card title="評価項目">
        <strong>{scoreOf(results)}</strong>
        {scores && (
          <p className="muted small">
            手順から分かる項目は自動で付きます。通話を聞いて違えば、押して直してください。もう一度押すと取り消します。
          </p>
        )}
        {results.map(({ checkpoint: { key, text }, met, scoredBy }) => (
          <div key={key} className="row spread" role="group" aria-label={text}>
            <span>{text}</span>
            <div className="row">
              {scores ? (
                MARKS.map(([mark, label, kind]) => (
                  <WriteButton
                    key={label}
                    mutation="guidanceDrillScore"
                    kind={met === mark ? kind : undefined}
                    aria-pressed={met === mark}
                    input={{
                      drillId: id,
                      scores: [
                        {
                          checkpoint: key,
                          met: met === mark && scoredBy === 'TRAINER' ? null : mark,
                        },
                      ],
                    }}
                  >
                    {met === mark && '✓ '}
                    {label}
                  </WriteButton>
                ))
              ) : (
                <Badge tone={met === null ? 'plain' : met ? 'good' : 'bad'}>
                  {met === null ? '未採点' : met ? 'できた' : 'できなかった'}
                </Badge>
              )}
              {scoredBy === 'STEPS' && <span className="muted small">自動</span>}
            </div>
          </div>
        ))}
      </Card>
    )
  );
}
