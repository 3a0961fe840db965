import type { ReactNode } from 'react';
import { site } from '../api/site.ts';
import { useStore } from '../api/store.ts';

/** The operator's own policy, if they have given its address. */
export function PrivacyLink(): ReactNode {
  const url = useStore(site)?.privacyPolicyUrl;
  return (
    url && (
      <p className="small">
        <a href={url} target="_blank" rel="noreferrer">
          プライバシーポリシー
        </a>
      </p>
    )
  );
}
