// A report that is being typed outlives a reload, until its form is sent or closed.
import { useEffect } from 'react';
import type { HospitalReportsFragment } from '../api/graph.generated.ts';
import { Kept } from '../ui/kept.ts';
import type { Filing } from './report-form.tsx';

interface ReportDraft {
  /** By the items' paths. */
  typed: Record<string, string>;
  /** The reports when the form was opened, so that it still shows what has been filed since. */
  opened: HospitalReportsFragment;
}
type Subject = Omit<Filing, 'status'>;

const drafts = new Kept<ReportDraft>('disaster report');
const keyOf = ({ hospitalId, kind, drill }: Subject): string => [hospitalId, kind, drill].join();

export const draftOf = (subject: Subject): ReportDraft | undefined => drafts.get(keyOf(subject));

/** A real report that is being typed must not give way to a drill's form. */
export const hasRealDraft = (hospitalId?: string): boolean =>
  (['urgent', 'detailed'] as const).some((kind) => draftOf({ hospitalId, kind, drill: false }));

export function useKeptDraft(subject: Subject, draft: ReportDraft | undefined): void {
  const key = keyOf(subject);
  useEffect(() => {
    drafts.set(key, draft);
    return () => drafts.set(key, undefined);
  }, [key, draft]);
}
