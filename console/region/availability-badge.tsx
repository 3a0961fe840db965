import type { ReactNode } from 'react';
import type { Availability } from '../api/graph.generated.ts';
import { Badge, type Tone } from '../ui/blocks.tsx';
import { AVAILABILITIES } from '../words/capacity.ts';

const TONES: Record<Availability, Tone> = {
  AVAILABLE: 'good',
  LIMITED: 'warn',
  FULL: 'warn',
  UNKNOWN: 'plain',
  DIVERTING: 'bad',
  CANNOT_RECEIVE: 'bad',
};

export function AvailabilityBadge({ availability }: { availability: Availability }): ReactNode {
  return <Badge tone={TONES[availability]}>{AVAILABILITIES[availability]}</Badge>;
}
