import { browserSupportsWebAuthn } from '@simplewebauthn/browser';
import type { ReactNode } from 'react';
import { Callout } from '../../ui/blocks.tsx';

/** Shows its children if passkeys work on this page, and otherwise why they do not. */
export function WherePasskeysWork({ children }: { children: ReactNode }): ReactNode {
  if (['127.0.0.1', '[::1]'].includes(location.hostname)) {
    const named = Object.assign(new URL(location.href), { hostname: 'localhost' });
    return (
      <Callout>
        パスキーは、数字のアドレスでは使えません。<a href={named.href}>{named.host} で開き直す</a>
        と使えます。
      </Callout>
    );
  }
  if (!isSecureContext || /^[\d.]+$|^\[/.test(location.hostname)) {
    return (
      <Callout>
        このアドレスではパスキーを使えません。https
        で始まる、名前のあるアドレスを管理者に確かめてください。
      </Callout>
    );
  }
  if (!browserSupportsWebAuthn())
    return <Callout>このブラウザーはパスキーに対応していません。</Callout>;
  return children;
}
