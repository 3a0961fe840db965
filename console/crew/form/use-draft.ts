import { useLocation } from 'wouter';
import { now } from '../../api/clock.ts';
import type { PositionInput } from '../../api/graph.generated.ts';
import { newKey } from '../../api/graph.ts';
import { useStore } from '../../api/store.ts';
import { useViewer } from '../../shell/viewer.ts';
import { isoDate } from '../../words/time.ts';
import { edited, submitted } from '../device/holdings.ts';
import { change, holdings } from '../device/storage.ts';
import { unsentPath } from '../device/unsent.tsx';
import { blankDraft, following, readDraft, type Draft, type EditDraft } from './draft.ts';

export interface Drafting {
  draft: Draft;
  /** Whether anything has been entered. */
  isBegun: boolean;
  /** What a draft would be with nothing entered. */
  fresh: Draft;
  edit: EditDraft;
  discard: () => void;
  /** Hands a registration to the outbox, without whatever is faulty in it. */
  send: (draft: Draft, fix: PositionInput | null) => void;
}

export function useDraft(): Drafting {
  const held = useStore(holdings);
  const areas = useViewer().crew?.areas ?? [];
  const [, navigate] = useLocation();
  const blank = (key: string): Draft => blankDraft(key, now().toISOString(), areas);
  const fresh = following(blank(newKey()), held.dispatch?.scene, now());
  const current = held.draft ? following(held.draft, held.dispatch?.scene, now()) : fresh;
  return {
    draft: current,
    isBegun: Boolean(held.draft),
    fresh,
    edit: (step) => void change(edited(blank(current.key), step)),
    discard: () => void change((before) => ({ ...before, draft: undefined })),
    send(draft, fix) {
      const { input } = readDraft(draft, isoDate(now()), fix);
      // If it comes back refused, the phone may be far from where it was.
      const placed = { ...draft, details: { ...draft.details, position: input.position } };
      void change(submitted(placed, input, now().toISOString()));
      navigate(unsentPath(draft.key), { replace: true });
    },
  };
}
