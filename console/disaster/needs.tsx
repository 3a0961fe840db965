import type { ReactNode } from 'react';
import type { HospitalReportsFragment } from '../api/graph.generated.ts';
import { Callout } from '../ui/blocks.tsx';
import { FINDINGS } from './words.ts';

/** What a hospital's two reports mean together, which neither card shows alone. */
export function Needs({ status }: { status: HospitalReportsFragment }): ReactNode {
  const { support, findings, cannotReceive, carriedOver, urgent, detailed } = status;
  if (support === 'NOT_REPORTED' && detailed)
    return (
      <Callout tone="warn">
        詳細入力が文章だけのため、未報告のままです。被害の有無か人数を、1 項目以上入力してください。
      </Callout>
    );
  if (support !== 'NEEDED') return null;
  const reasons = [
    ...findings.map((finding) => FINDINGS[finding]),
    Object.values(detailed?.toTransfer ?? {}).some(Boolean) && '転送が必要な患者',
    urgent?.supportNeeded && '支援の要請',
  ];
  return (
    <Callout tone="warn">
      <p>
        <strong>支援が必要な理由：</strong>
        {reasons.filter(Boolean).join('、')}
      </p>
      {cannotReceive && <p>この被害では救急を受け入れられないものとして扱います。</p>}
      {carriedOver && <p>運用モードの切り替え前の報告を引き継いでいます。</p>}
      {detailed && (
        <p className="small">
          緊急時入力の被害は緊急時入力を、詳細入力にしかない項目は詳細入力を更新するまで残ります。
        </p>
      )}
    </Callout>
  );
}
