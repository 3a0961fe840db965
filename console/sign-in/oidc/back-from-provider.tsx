import { useEffect, useState, type ReactNode } from 'react';
import { problemOf, type HubError } from '../../api/http.ts';
import { Callout } from '../../ui/blocks.tsx';
import { Loading } from '../../ui/loaded.tsx';
import { BackToSignIn, Door } from '../door.tsx';
import { enter } from '../enter.ts';
import { forgetSignOut } from './signed-out.ts';

export function BackFromProvider({ answer }: { answer: string }): ReactNode {
  const [problem, setProblem] = useState<HubError>();
  useEffect(() => {
    enter('session/oidc', { answer }).then(forgetSignOut, (error: unknown) =>
      setProblem(problemOf(error)),
    );
  }, [answer]);
  if (!problem) return <Loading />;
  return (
    <Door title="ログインできませんでした">
      <Callout tone="bad">{problem.message}</Callout>
      <BackToSignIn />
    </Door>
  );
}
