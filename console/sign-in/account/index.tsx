import type { ReactNode } from 'react';
import { Page } from '../../ui/blocks.tsx';

export default function SignIn(): ReactNode {
  return <Page title="ログイン">…</Page>;
}
