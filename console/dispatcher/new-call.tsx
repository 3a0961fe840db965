import { useEffect, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { now } from '../api/clock.ts';
import { DispatcherOpenDocument } from '../api/graph.generated.ts';
import { Store, useStore } from '../api/store.ts';
import { useWrite } from '../api/use-write.ts';
import { toastProblems } from '../ui/toasts.tsx';
import { KeyButton, useKey } from './keys.tsx';

const isGuiding = new Store(false);

/** A slip of the finger must not take the screen away from guidance. */
export function useNoNewCall(applies: boolean): void {
  useEffect(() => {
    isGuiding.set(applies);
    return () => isGuiding.set(false);
  }, [applies]);
}

function useNewCall(): { open: () => void; pending: boolean } {
  const [, navigate] = useLocation();
  const { run, pending } = useWrite(DispatcherOpenDocument, toastProblems);
  async function open(): Promise<void> {
    const incident = (await run({ calledAt: now().toISOString() }))?.incident;
    if (incident) navigate(`/incidents/${incident.id}`);
  }
  return { open: () => void open(), pending };
}

export function NewCallButton(): ReactNode {
  const { open, pending } = useNewCall();
  return (
    <KeyButton large kind="primary" shortcut="N" pending={pending} onPress={open}>
      新しい通報を受ける
    </KeyButton>
  );
}

/** The same key, on the screens that have no such button. */
export function NewCallKey(): null {
  const { open } = useNewCall();
  useKey('N', useStore(isGuiding) ? undefined : open);
  return null;
}
