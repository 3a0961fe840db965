import type { ReactNode } from 'react';
import { AdminOpenCasesDocument } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { Callout } from '../ui/blocks.tsx';

/** Warns of what a crew, an organisation or a hospital still has under way. `children` says what follows. */
export function OpenCases({ of, children }: { of: string; children: ReactNode }): ReactNode {
  const { openCases, openMissionCount: missions = 0 } =
    useRead(AdminOpenCasesDocument, { of }).data ?? {};
  const { patients = 0, incidents = 0 } = openCases ?? {};
  const open = [
    patients > 0 && `対応中の傷病者 ${patients}人`,
    incidents > 0 && `出動中の事案 ${incidents}件`,
    missions > 0 && `進行中のドクターヘリの事案 ${missions}件`,
  ].filter(Boolean);
  if (open.length === 0) return null;
  return (
    <Callout tone="warn">
      <p>
        <strong>{open.join('、')}</strong>
      </p>
      <p>{children}</p>
    </Callout>
  );
}
