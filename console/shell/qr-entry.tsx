import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { problemOf, type HubError } from '../api/http.ts';
import { seat, takeSeat } from '../api/seat.ts';
import { Callout, Page } from '../ui/blocks.tsx';
import { Button, LinkButton } from '../ui/button.tsx';
import { Loading } from '../ui/loaded.tsx';
import { seatFor } from './qr-session.ts';

const KEPT =
  '入力中の内容と未送信の登録は、この端末に残っています。同じ隊の QR コードで開くと、続きから使えます。';

/** What a crew sees in place of the sign-in page, which it has no password for. */
export function ScanAgain(): ReactNode {
  return (
    <main>
      <Page title="QR コードをもう一度読み取ってください" narrow>
        <Callout tone="warn">
          この端末の利用期限が切れたか、利用が止められました。救急車の QR
          コードをカメラで読み取ってください。
        </Callout>
        <p>{KEPT}</p>
        <p>急ぐときは、病院へ電話で照会してください。</p>
        <LinkButton kind="quiet" href="/sign-in">
          救急隊以外の方のログイン
        </LinkButton>
      </Page>
    </main>
  );
}

/** Where an ambulance's QR code leads. */
export function QrEntry({ code }: { code: string }): ReactNode {
  const [, navigate] = useLocation();
  const [secret, setSecret] = useState(code);
  const [problem, setProblem] = useState<HubError>();

  function enter(scanned: string): void {
    setSecret(scanned);
    setProblem(undefined);
    seatFor(scanned).then(takeSeat, (error: unknown) => setProblem(problemOf(error)));
  }
  const onScan = useEffectEvent((scanned: string) => {
    // The secret leaves the address bar whatever comes of it.
    navigate('/qr=', { replace: true });
    enter(scanned);
  });
  useEffect(() => void (code && onScan(code)), [code]);

  if (secret && !problem) return <Loading />;
  return (
    <main>
      <Page title="QR コードで開けません" narrow>
        <Callout tone="bad">
          {!problem
            ? '救急車の QR コードを、もう一度読み取ってください。'
            : problem.code === 'invalid_grant'
              ? 'この QR コードは使えません。消防本部から新しい QR コードを受け取り、もう一度読み取ってください。'
              : problem.message}
        </Callout>
        {problem?.mayPass && (
          <Button kind="primary" large onClick={() => enter(secret)}>
            もう一度試す
          </Button>
        )}
        {seat && <p>{KEPT}</p>}
        <p>急ぐときは、病院へ電話で照会してください。</p>
      </Page>
    </main>
  );
}
