import { useLocation } from 'wouter';
import { now } from '../../api/clock.ts';
import type { PositionInput } from '../../api/graph.generated.ts';
import { newKey } from '../../api/graph.ts';
import { useStore } from '../../api/store.ts';
import { useViewer } from '../../shell/viewer.ts';
import { isoDate } from '../../words/time.ts';
import { dispatchOf, edited, submitted } from '../device/drafting.ts';
import { typed } from '../device/holdings.ts';
import { change, holdings } from '../device/storage.ts';
import {
  blankDraft,
  following,
  readDraft,
  unfinishedIn,
  type Draft,
  type EditDraft,
} from './draft.ts';

export interface Drafting {
  draft: Draft;
  /** Whether anything has been entered. */
  isBegun: boolean;
  /** Whether another dispatch has come since the draft was last touched. */
  isOvertaken: boolean;
  /** What a draft would be with nothing entered. */
  fresh: Draft;
  edit: EditDraft;
  discard: () => void;
  /** Hands a registration to the outbox, and keeps whatever is unfinished in it for that patient. */
  send: (draft: Draft, fix: PositionInput | null) => void;
}

export function useDraft(): Drafting {
  const held = useStore(holdings);
  const areas = useViewer().crew?.areas ?? [];
  const [, navigate] = useLocation();
  const blank = (key: string): Draft => blankDraft(key, now().toISOString(), areas);
  const dispatch = dispatchOf(held);
  const fresh = following(blank(newKey()), dispatch, now());
  const current = held.draft ? following(held.draft, dispatch, now()) : fresh;
  return {
    draft: current,
    isBegun: Boolean(held.draft),
    isOvertaken:
      dispatch?.id !== current.scene?.id && (held.dispatch?.since ?? '') > current.touchedAt,
    fresh,
    edit: (step) => void change(edited(blank(current.key), step)),
    discard: () => void change((before) => ({ ...before, draft: undefined })),
    send(draft, fix) {
      const at = now().toISOString();
      const { input } = readDraft(draft, isoDate(at), fix);
      // If it comes back refused, the phone may be far from where it was.
      const placed = { ...draft, details: { ...draft.details, position: input.position } };
      void change(submitted(placed, input, at));
      const { changes, vitals: entry } = unfinishedIn(draft, isoDate(at));
      const vitals = entry && { entry, measuredAt: draft.measuredAt ?? at };
      void change(typed(draft.key, at, () => ({ changes, vitals })));
      navigate(`/patients/${draft.key}`, { replace: true });
    },
  };
}
