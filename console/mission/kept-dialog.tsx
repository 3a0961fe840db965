// Other parties move a mission on at any moment, which takes buttons off the screen. A dialog that
// one of them opened is kept above them, so that what was typed into it stays.
import {
  createContext,
  useContext,
  useEffect,
  useEffectEvent,
  useId,
  useLayoutEffect,
  useState,
  type ComponentProps,
  type Dispatch,
  type ReactNode,
  type SetStateAction,
} from 'react';
import { useLocation } from 'wouter';
import type { Mutation } from '../api/graph.ts';
import { Button, type Look } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { Draft, hasDraft } from './draft.tsx';

interface Opened {
  openerId: string;
  title: string;
  draft?: string;
  content: (close: () => void) => ReactNode;
}

const Keeper = createContext<Dispatch<SetStateAction<Opened | undefined>> | undefined>(undefined);

/** Holds the dialog of any `KeptDialogButton` below it. Of several, the outermost does. */
export function KeepsDialogs({ children }: { children: ReactNode }): ReactNode {
  const outer = useContext(Keeper);
  const [location] = useLocation();
  const [opened, setOpened] = useState<Opened>();
  const close = (): void => setOpened(undefined);
  useLayoutEffect(() => setOpened(undefined), [location]);
  return (
    <Keeper value={outer ?? setOpened}>
      {children}
      {opened && (
        <Dialog key={opened.openerId} title={opened.title} onClose={close}>
          <Draft of={opened.draft}>{opened.content(close)}</Draft>
        </Dialog>
      )}
    </Keeper>
  );
}

export interface Opener {
  label: ReactNode;
  title: string;
  opener?: Look;
  /** The key of its `Draft`. A dialog that a reload closed on one opens again. */
  draft?: string;
}

/** Gives the means to open a dialog that the `KeepsDialogs` above holds. */
export function useKeptDialog(dialog: Omit<Opened, 'openerId'>): () => void {
  const setOpened = useContext(Keeper);
  if (!setOpened) throw new Error('A kept dialog has no KeepsDialogs above it');
  const own = { ...dialog, openerId: useId() };
  // For as long as the opener is there, its dialog shows what the opener was last given.
  useLayoutEffect(() => setOpened((opened) => (opened?.openerId === own.openerId ? own : opened)));
  const resume = useEffectEvent(() => {
    if (own.draft && hasDraft(own.draft)) setOpened((opened) => opened ?? own);
  });
  useEffect(() => resume(), []);
  return () => setOpened(own);
}

/** A `DialogButton` whose dialog outlives it. It needs a `KeepsDialogs` above it. */
export function KeptDialogButton({
  label,
  title,
  draft,
  children: content,
  ...look
}: Look & Omit<Opener, 'opener'> & { children: Opened['content'] }): ReactNode {
  const open = useKeptDialog({ title, draft, content });
  return (
    <Button {...look} aria-haspopup="dialog" onClick={open}>
      {label}
    </Button>
  );
}

/** A `WriteDialog` whose form outlives its button. */
export function KeptWriteDialog<M extends Mutation>({
  label,
  title,
  opener,
  draft,
  ...form
}: Omit<ComponentProps<typeof WriteForm<M>>, 'onDone'> & Opener): ReactNode {
  return (
    <KeptDialogButton {...opener} label={label} title={title} draft={draft}>
      {(close) => (
        <WriteForm<M> beside={<Button onClick={close}>やめる</Button>} {...form} onDone={close} />
      )}
    </KeptDialogButton>
  );
}
