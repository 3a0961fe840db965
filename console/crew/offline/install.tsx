import type { ReactNode } from 'react';
import { Store, useStore } from '../../api/store.ts';
import { Alert } from '../../shell/alerts/alert.tsx';
import { Button } from '../../ui/button.tsx';

const WORKER = 'service-worker.js';

interface TrustedTypes {
  createPolicy(
    name: string,
    rules: { createScriptURL(): string },
  ): { createScriptURL(url: string): string };
}

const outdated = new Store(false);

/** A page that was opened with signal is already of the build that the new worker keeps. */
async function compareBuilds(): Promise<void> {
  const own = document.querySelector('script[type=module]')?.getAttribute('src') ?? '';
  const page = await fetch('./');
  if (page.ok) outdated.set(!(await page.text()).includes(own));
}

/** Makes the page open without signal. A browser allows that only over HTTPS or on loopback. */
export function install(): void {
  const manifest = { rel: 'manifest', href: 'manifest.webmanifest' };
  document.head.append(Object.assign(document.createElement('link'), manifest));
  if (!('serviceWorker' in navigator)) return;
  const { trustedTypes } = window as { trustedTypes?: TrustedTypes };
  const policy = trustedTypes?.createPolicy('service-worker', { createScriptURL: () => WORKER });
  const url = policy?.createScriptURL(WORKER) ?? WORKER;
  // Without signal these fail, and are tried again when it or the user comes back.
  const update = (): void =>
    void navigator.serviceWorker
      .register(url)
      .then((registration) => (registration.installing ? undefined : registration.update()))
      .catch(() => undefined);
  navigator.serviceWorker.oncontrollerchange = () => compareBuilds().catch(() => undefined);
  document.addEventListener('visibilitychange', () => document.hidden || update());
  addEventListener('online', update);
  update();
}

/** The page never reloads by itself: the crew may be in the middle of a call. */
export function NewBuild(): ReactNode {
  return (
    useStore(outdated) && (
      <Alert urgency="minor" action={<Button onClick={() => location.reload()}>更新する</Button>}>
        新しい版があります。登録の下書きと未送信の記録は、更新しても残ります。
      </Alert>
    )
  );
}
