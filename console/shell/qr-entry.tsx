import { useEffect, useState, type ReactNode } from 'react';
import { post, problemOf, type HubError } from '../api/http.ts';
import { takeSeat } from '../api/seat.ts';
import { Callout, Page } from '../ui/blocks.tsx';
import { Loading } from '../ui/loaded.tsx';

/** Where an ambulance's QR code leads. */
export function QrEntry({ code }: { code: string }): ReactNode {
  const [problem, setProblem] = useState<HubError>();
  useEffect(() => {
    post<{ seat: string }>('session/qr-code', { code }).then(
      ({ seat }) => takeSeat(seat),
      (error: unknown) => setProblem(problemOf(error)),
    );
  }, [code]);
  if (!problem) return <Loading />;
  return (
    <main>
      <Page title="QR コードで開けません" narrow>
        <Callout tone="bad">{problem.message}</Callout>
      </Page>
    </main>
  );
}
