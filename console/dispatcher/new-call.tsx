import { useEffect, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Store, useStore } from '../api/store.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { KeyButton, useKey } from './keys.tsx';
import { takeCall } from './taken-calls.ts';

const isInDrill = new Store(false);

/** A trainee answers the drill's call by habit, which must not open a real incident unasked. */
export function useDrillGuard(applies: boolean): void {
  useEffect(() => {
    isInDrill.set(applies);
    return () => isInDrill.set(false);
  }, [applies]);
}

function useNewCall(): () => void {
  const [, navigate] = useLocation();
  // The screen is drawn within this key's event, so the very next key already types the place.
  return () => navigate(`/incidents/${takeCall().key}`);
}

export function NewCallButton(): ReactNode {
  return (
    <KeyButton large kind="primary" shortcut="N" onPress={useNewCall()}>
      新しい通報を受ける
    </KeyButton>
  );
}

/** The same key, on the screens that have no such button. */
export function NewCallKey(): ReactNode {
  const open = useNewCall();
  const [isAsking, setAsking] = useState(false);
  useKey('N', useStore(isInDrill) ? () => setAsking(true) : open);
  const close = (): void => setAsking(false);
  function openReal(): void {
    close();
    open();
  }
  return (
    isAsking && (
      <Dialog title="いまは訓練中です" onClose={close}>
        <p>
          訓練の通報は、訓練の画面で受けます。ここで開く事案は実際の通報として扱われ、統計にも入ります。
        </p>
        <div className="row">
          <Button kind="primary" onClick={close}>
            訓練を続ける
          </Button>
          <Button kind="wary" onClick={openReal}>
            実際の通報を受ける
          </Button>
        </div>
      </Dialog>
    )
  );
}
