import type { ReactNode } from 'react';
import { AnswerBadge } from '../../patient/answers.tsx';
import { Badge } from '../../ui/blocks.tsx';
import { statusOf } from '../../words/patient.ts';
import { useOwnHospital } from '../own-hospital.ts';
import { standingOf, type Row } from './standing.ts';

function progressOf({ timeline, closedAt }: Row): string {
  if (timeline.handedOverAt) return '・引継済';
  if (timeline.arrivedAt) return '・到着';
  return timeline.departedAt && !closedAt ? '・搬送中' : '';
}

export function StandingBadge({ patient }: { patient: Row }): ReactNode {
  const standing = standingOf(patient, useOwnHospital());
  if (standing === 'sent') return <Badge>転院搬送の患者</Badge>;
  if (standing === 'unclaimed') return <Badge>{statusOf(patient)}</Badge>;
  if (standing === 'incoming')
    return (
      <Badge tone="warn">{patient.timeline.handedOverAt ? '引継済' : '自院へ搬送'}・確定待ち</Badge>
    );
  if (standing === 'confirmed') return <Badge tone="info">受入確定{progressOf(patient)}</Badge>;
  if (standing === 'answered' && patient.ownAnswer)
    return <AnswerBadge answer={patient.ownAnswer} />;
  return <Badge tone="warn">未回答</Badge>;
}
