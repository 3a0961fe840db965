// Small pieces that a mission's cards and forms share.
import { Phone } from 'lucide-react';
import type { ReactNode } from 'react';
import type {
  MissionDetailFragment,
  MissionOutlineFragment,
  MissionStep,
} from '../api/graph.generated.ts';
import { Badge, type Tone } from '../ui/blocks.tsx';
import { LinkButton } from '../ui/button.tsx';
import { telAddress } from '../words/phone.ts';
import styles from './mission.module.css';

export interface OfMission {
  mission: MissionDetailFragment;
}

export const may = (mission: MissionOutlineFragment, step: MissionStep): boolean =>
  mission.allowedSteps.includes(step);

export function StateBadge({ of: [word, tone] }: { of: [string, Tone] }): ReactNode {
  return <Badge tone={tone}>{word}</Badge>;
}

export function PhoneLink({ phone }: { phone: string | null | undefined }): ReactNode {
  if (!phone) return null;
  return (
    <LinkButton href={telAddress(phone)} aria-label={`${phone} に電話する`}>
      <Phone />
      {phone}
    </LinkButton>
  );
}

/** What few need, folded away. */
export function More({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className={styles.more}>
      <summary>{title}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}

/** As a pilot enters them: degrees, to about ten metres. */
export function coordinates(
  position: { latitude: number; longitude: number } | null | undefined,
): string | undefined {
  return position
    ? `北緯 ${position.latitude.toFixed(4)} 東経 ${position.longitude.toFixed(4)}`
    : undefined;
}
